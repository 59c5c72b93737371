/** Runs work in the background, and shows its progress and any unexpected fault. */
@NonNullByDefault
package org.ambit.ui.workbench.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
