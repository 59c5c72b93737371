/** The results of a run as they are stored, and the results file. */
@NonNullByDefault
package org.ambit.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
