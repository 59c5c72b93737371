/** Shapefiles and GeoJSON, and the archives and coordinate systems that they come with. */
@NonNullByDefault
package org.ambit.importer.gis;

import org.eclipse.jdt.annotation.NonNullByDefault;
