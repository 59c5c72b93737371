/** Safe reading and writing of files, and the cache. */
@NonNullByDefault
package org.ambit.foundation.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
