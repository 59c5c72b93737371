/** The measures of a run, and their estimates with intervals. */
@NonNullByDefault
package org.ambit.results.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
