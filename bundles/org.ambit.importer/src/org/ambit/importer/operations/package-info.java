/** Tables of priorities, periods of the week and observed durations. */
@NonNullByDefault
package org.ambit.importer.operations;

import org.eclipse.jdt.annotation.NonNullByDefault;
