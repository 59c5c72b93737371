/** Dispatch by preparedness (Lee 2011). */
@NonNullByDefault
package org.ambit.policies.preparedness;

import org.eclipse.jdt.annotation.NonNullByDefault;
