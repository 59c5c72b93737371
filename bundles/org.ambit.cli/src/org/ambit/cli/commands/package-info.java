/**
 * The commands of {@code ambit}, with one class for each. Classes whose required fields picocli
 * injects leave fields out of the null default.
 */
@NonNullByDefault
package org.ambit.cli.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
