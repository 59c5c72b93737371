/** The installed policies, as their extensions declare them. */
@NonNullByDefault
package org.ambit.runner.policies;

import org.eclipse.jdt.annotation.NonNullByDefault;
