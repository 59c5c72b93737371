/**
 * Dispatch as a Markov decision problem (Jagtenberg et al. 2016, section 3). Throughout this
 * package, a set of idle ambulances is an int in which bit i is set if ambulance i is idle. The
 * paper maximises rewards; this code minimises costs, which are those rewards negated.
 */
@NonNullByDefault
package org.ambit.policies.mdp;

import org.eclipse.jdt.annotation.NonNullByDefault;
