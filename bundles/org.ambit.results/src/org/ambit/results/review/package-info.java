/** Results as a reader sees them: tables, notes and the verdict on a target. */
@NonNullByDefault
package org.ambit.results.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
