/**
 * Dispatch as a Markov decision problem (Jagtenberg et al. 2016, section 3). A set of idle
 * ambulances is an int with a bit for each. The paper's rewards are costs here, with the sign
 * turned.
 */
@NonNullByDefault
package org.ambit.policies.mdp;

import org.eclipse.jdt.annotation.NonNullByDefault;
