package org.ambit.policy;

import java.util.OptionalDouble;

/**
 * A policy's parameters, each with the user's value or its default. Asking for one that is not
 * declared, or as the wrong type, throws {@link IllegalArgumentException}.
 */
public interface Parameters {
  /** A parameter of type {@code number} or {@code integer}. */
  double number(String name);

  /** A {@code number} whose default is {@code auto}; empty if the user has left it so. */
  OptionalDouble optionalNumber(String name);

  /** A parameter of type {@code numbers}: one or more, as a new array. */
  double[] numbers(String name);

  int integer(String name);

  /** A parameter of type {@code boolean}. */
  boolean flag(String name);

  /** A parameter of type {@code choice} or {@code text}. */
  String text(String name);
}
