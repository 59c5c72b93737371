/** The controls, dialogs and colours that all editors share. */
@NonNullByDefault
package org.ambit.ui.workbench.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
