/** Estimates with intervals, the results file, and tables and exports of results. */
@NonNullByDefault
package org.ambit.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
