/** Chooses stations and the homes of ambulances for a loaded scenario. */
@NonNullByDefault
package org.ambit.study.location;

import org.eclipse.jdt.annotation.NonNullByDefault;
