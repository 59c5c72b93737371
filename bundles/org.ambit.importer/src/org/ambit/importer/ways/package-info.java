/**
 * What every road reader shares: which ways can be driven and how fast, and the roads that result.
 */
@NonNullByDefault
package org.ambit.importer.ways;

import org.eclipse.jdt.annotation.NonNullByDefault;
