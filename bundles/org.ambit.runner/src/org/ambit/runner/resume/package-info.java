/** Keeps finished replications, so that a run can be resumed or shared among machines. */
@NonNullByDefault
package org.ambit.runner.resume;

import org.eclipse.jdt.annotation.NonNullByDefault;
