package org.ambit.policy;

import java.util.List;

/**
 * A row of a table that the user supplied.
 *
 * @param where the file and row, to begin a {@link Refusal} with
 * @param cells those of the columns that were asked for, in that order; none is empty
 */
public record TableRow(String where, List<String> cells) {}
