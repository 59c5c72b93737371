/** Adds up the statistics of a replication as it runs. */
@NonNullByDefault
package org.ambit.simulation.tally;

import org.eclipse.jdt.annotation.NonNullByDefault;
