/** Prints the answers of commands as text or as JSON. */
@NonNullByDefault
package org.ambit.cli.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
