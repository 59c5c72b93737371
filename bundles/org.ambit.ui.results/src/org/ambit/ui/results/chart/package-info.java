/** Draws charts with SWTChart, which no other package uses. */
@NonNullByDefault
package org.ambit.ui.results.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
