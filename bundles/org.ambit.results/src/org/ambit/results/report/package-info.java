/** The HTML report, and exports for other programs. */
@NonNullByDefault
package org.ambit.results.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
