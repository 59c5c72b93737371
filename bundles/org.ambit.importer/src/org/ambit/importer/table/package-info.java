/** One reader for every table, however it was saved. */
@NonNullByDefault
package org.ambit.importer.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
