/**
 * Gives every site and point of demand its place in the travel model: on roads, in a matrix or on
 * the plane.
 */
@NonNullByDefault
package org.ambit.study.places;

import org.eclipse.jdt.annotation.NonNullByDefault;
