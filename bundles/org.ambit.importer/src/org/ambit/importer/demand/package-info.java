/** Tables of where and when calls arise, and traces of recorded calls. */
@NonNullByDefault
package org.ambit.importer.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
