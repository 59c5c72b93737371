/** What every layer shares: messages about bad input, safe files, progress and caching. */
@NonNullByDefault
package org.ambit.foundation;

import org.eclipse.jdt.annotation.NonNullByDefault;
