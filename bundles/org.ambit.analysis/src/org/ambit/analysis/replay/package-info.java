/** Restores saved results, to play them back, extend them or describe their assumptions. */
@NonNullByDefault
package org.ambit.analysis.replay;

import org.eclipse.jdt.annotation.NonNullByDefault;
