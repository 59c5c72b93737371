/** The groups of options that several commands share. */
@NonNullByDefault
package org.ambit.cli.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
