/**
 * What a dispatch or redeployment policy implements, and what it may see. Times are minutes.
 * Ambulances, stations and places are numbered from 0, the first two in the scenario's order. Only
 * the interfaces that say so are for policies to implement; the others may gain methods.
 */
@NonNullByDefault
package org.ambit.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
