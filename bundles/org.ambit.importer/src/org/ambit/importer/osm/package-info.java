/** Turns OpenStreetMap files into road networks. */
@NonNullByDefault
package org.ambit.importer.osm;

import org.eclipse.jdt.annotation.NonNullByDefault;
