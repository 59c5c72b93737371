/** Location models, which choose sites and the homes of ambulances. */
@NonNullByDefault
package org.ambit.optimization;

import org.eclipse.jdt.annotation.NonNullByDefault;
