/** Roads from line layers, and from tables of nodes and edges. */
@NonNullByDefault
package org.ambit.importer.lines;

import org.eclipse.jdt.annotation.NonNullByDefault;
