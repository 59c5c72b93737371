/** Makes a scenario from the user's files, and imports more files into one. */
@NonNullByDefault
package org.ambit.authoring;

import org.eclipse.jdt.annotation.NonNullByDefault;
