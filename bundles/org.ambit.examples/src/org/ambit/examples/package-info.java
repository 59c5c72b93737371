/** Synthetic scenarios that need no outside data. */
@NonNullByDefault
package org.ambit.examples;

import org.eclipse.jdt.annotation.NonNullByDefault;
