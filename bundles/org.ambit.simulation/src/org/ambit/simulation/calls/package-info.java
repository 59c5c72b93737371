/** The calls of a replication: drawing them, and the record of each while it is served. */
@NonNullByDefault
package org.ambit.simulation.calls;

import org.eclipse.jdt.annotation.NonNullByDefault;
