/** The workbench's window and menus, the opening of files, and recovery after a crash. */
@NonNullByDefault
package org.ambit.ui.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
