/** Distributions of durations, as users write them, with their means and quantiles. */
@NonNullByDefault
package org.ambit.foundation.distribution;

import org.eclipse.jdt.annotation.NonNullByDefault;
