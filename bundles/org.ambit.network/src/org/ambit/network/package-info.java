/** Travel times between places, by roads, by matrix or by straight line. */
@NonNullByDefault
package org.ambit.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
