/** Location models, and the cover bound of Maxwell et al. (2014). */
@NonNullByDefault
package org.ambit.optimization;

import org.eclipse.jdt.annotation.NonNullByDefault;
