/** Reads the user's roads and tables. */
@NonNullByDefault
package org.ambit.importer;

import org.eclipse.jdt.annotation.NonNullByDefault;
