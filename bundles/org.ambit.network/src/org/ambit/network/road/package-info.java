/** The road graph, snapping to it, and exact fastest routes over it. */
@NonNullByDefault
package org.ambit.network.road;

import org.eclipse.jdt.annotation.NonNullByDefault;
