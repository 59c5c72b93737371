/** Coordinate systems, boundaries, and the turning of a row's location or id into a place. */
@NonNullByDefault
package org.ambit.importer.geo;

import org.eclipse.jdt.annotation.NonNullByDefault;
