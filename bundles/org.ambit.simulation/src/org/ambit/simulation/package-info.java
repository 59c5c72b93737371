/**
 * The event loop: from a problem, two policies and a random stream to the outcome of one
 * replication.
 */
@NonNullByDefault
package org.ambit.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
