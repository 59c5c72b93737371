/** Dispatch systems' call logs: reading, cleaning and fitting. */
@NonNullByDefault
package org.ambit.importer.calls;

import org.eclipse.jdt.annotation.NonNullByDefault;
