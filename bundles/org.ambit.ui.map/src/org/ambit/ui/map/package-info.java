/** The map of a region's roads, demand and sites, which both editors use. */
@NonNullByDefault
package org.ambit.ui.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
