/** Tables of stations, hospitals, the fleet and hospital catchments. */
@NonNullByDefault
package org.ambit.importer.sites;

import org.eclipse.jdt.annotation.NonNullByDefault;
