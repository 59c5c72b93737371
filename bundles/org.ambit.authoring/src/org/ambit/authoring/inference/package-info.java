/** Works out from a dispatch log how its service is run: units, homes, shifts, plans and delays. */
@NonNullByDefault
package org.ambit.authoring.inference;

import org.eclipse.jdt.annotation.NonNullByDefault;
