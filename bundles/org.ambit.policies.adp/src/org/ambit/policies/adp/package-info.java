/** Dispatch and relocation by approximate dynamic programming (Schmid 2012). */
@NonNullByDefault
package org.ambit.policies.adp;

import org.eclipse.jdt.annotation.NonNullByDefault;
