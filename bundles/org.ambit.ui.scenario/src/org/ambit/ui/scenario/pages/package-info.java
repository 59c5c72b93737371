/** The tabs of the scenario editor. */
@NonNullByDefault
package org.ambit.ui.scenario.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
