/** The wizards that make a new scenario or import a file into one. */
@NonNullByDefault
package org.ambit.ui.scenario.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
