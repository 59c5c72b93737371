/**
 * The event loop, which turns an input, two policies and a random stream into the outcome of one
 * replication. Start at {@link org.ambit.simulation.engine.Replication}.
 */
@NonNullByDefault
package org.ambit.simulation.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
