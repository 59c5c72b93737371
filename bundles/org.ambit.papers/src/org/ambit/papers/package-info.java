/** Repeats the papers' experiments through the ordinary runner, and compares with their claims. */
@NonNullByDefault
package org.ambit.papers;

import org.eclipse.jdt.annotation.NonNullByDefault;
