/** The cover bound of Maxwell et al. (2014): a lower limit on the share of late calls. */
@NonNullByDefault
package org.ambit.optimization.bound;

import org.eclipse.jdt.annotation.NonNullByDefault;
