/**
 * From a scenario to results. The command line and the workbench both work through this package.
 */
@NonNullByDefault
package org.ambit.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
