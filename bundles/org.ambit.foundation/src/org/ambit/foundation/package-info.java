/** What every layer shares: messages about bad input, progress, text and weekly hours. */
@NonNullByDefault
package org.ambit.foundation;

import org.eclipse.jdt.annotation.NonNullByDefault;
