/**
 * Reading, writing, changing and checking scenarios. The classes in {@code
 * org.ambit.model.scenario} are generated from scenario.ecore; their getters give null for a value
 * that is absent.
 */
@NonNullByDefault
package org.ambit.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
