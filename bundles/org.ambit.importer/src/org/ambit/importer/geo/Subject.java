package org.ambit.importer.geo;

import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;

/**
 * The thing that a message about a place speaks of.
 *
 * @param position where the user gave it
 * @param name how a sentence about it begins, such as {@code "Glenora"} or {@code the call}
 */
public record Subject(InputPosition position, String name) {
  /** A refusal whose sentence is the name followed by these words, such as "is in degrees". */
  public InputException refusal(String rest) {
    return new InputException(position, name + " " + rest);
  }
}
