/**
 * Answers a planner's questions: the cover bound, the size of the fleet, new sites and what-ifs.
 */
@NonNullByDefault
package org.ambit.analysis.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
