/** Loads the native part of OR-Tools, whose own loader cannot read from a bundle. */
@NonNullByDefault
package org.ambit.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
