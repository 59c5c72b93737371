/** Loads a scenario's data files, and translates the scenario into the engine's input. */
@NonNullByDefault
package org.ambit.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
