/** Policies that keep up the expected coverage of the MEXCLP model (Daskin 1983). */
@NonNullByDefault
package org.ambit.policies.coverage;

import org.eclipse.jdt.annotation.NonNullByDefault;
