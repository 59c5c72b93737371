/** Prepares policies before a run, and guards every call into them. */
@NonNullByDefault
package org.ambit.runner.preparation;

import org.eclipse.jdt.annotation.NonNullByDefault;
