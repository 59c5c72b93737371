/** Tables of driving times: a matrix between places, and speeds for single links. */
@NonNullByDefault
package org.ambit.importer.travel;

import org.eclipse.jdt.annotation.NonNullByDefault;
