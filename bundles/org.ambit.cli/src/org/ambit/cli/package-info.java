/** The entry points of the launchers, the cluster module and OSGi. */
@NonNullByDefault
package org.ambit.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
