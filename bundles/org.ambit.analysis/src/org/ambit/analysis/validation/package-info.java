/** Replays a log in a scenario, and sets what was recorded beside what is simulated. */
@NonNullByDefault
package org.ambit.analysis.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
