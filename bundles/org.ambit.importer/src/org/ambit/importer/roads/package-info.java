/** The entry to importing roads in any format, and a summary of what was imported. */
@NonNullByDefault
package org.ambit.importer.roads;

import org.eclipse.jdt.annotation.NonNullByDefault;
