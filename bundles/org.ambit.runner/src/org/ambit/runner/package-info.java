/** Runs policies on a loaded scenario, under each of its variants, and gathers the results. */
@NonNullByDefault
package org.ambit.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
