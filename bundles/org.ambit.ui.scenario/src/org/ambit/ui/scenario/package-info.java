/** The scenario editor, and the menus that start analyses and tools. */
@NonNullByDefault
package org.ambit.ui.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
