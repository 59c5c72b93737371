/** The results editor, with its tabs for the summary, charts, maps and playback. */
@NonNullByDefault
package org.ambit.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
