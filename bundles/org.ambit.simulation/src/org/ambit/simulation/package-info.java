/**
 * What the event loop takes and gives: its input, the calls, the random streams and the outcome.
 */
@NonNullByDefault
package org.ambit.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
