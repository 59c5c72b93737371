/** The usual dispatch and redeployment rules, against which others are measured. */
@NonNullByDefault
package org.ambit.policies.classic;

import org.eclipse.jdt.annotation.NonNullByDefault;
