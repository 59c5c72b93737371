/** Charts as data, so that the workbench and the report draw the same. */
@NonNullByDefault
package org.ambit.results.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
