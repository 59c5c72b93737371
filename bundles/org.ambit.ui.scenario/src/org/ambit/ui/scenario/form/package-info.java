/** The scenario being edited, and the fields and tables that edit it. */
@NonNullByDefault
package org.ambit.ui.scenario.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
