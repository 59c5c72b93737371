/** Simulates saved results again, for playback. */
@NonNullByDefault
package org.ambit.analysis.replay;

import org.eclipse.jdt.annotation.NonNullByDefault;
