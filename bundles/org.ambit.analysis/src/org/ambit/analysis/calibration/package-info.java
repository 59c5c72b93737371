/** Fits a scenario to a call log, and tests it on days that were held out. */
@NonNullByDefault
package org.ambit.analysis.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
