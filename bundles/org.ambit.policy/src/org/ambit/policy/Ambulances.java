package org.ambit.policy;

import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Some ambulances, in the scenario's order. Valid only during the decision. Ties go to the
 * ambulance listed first. The methods that choose one throw {@link NoSuchElementException} if there
 * is none.
 */
public interface Ambulances {
  int size();

  /** The ambulance at an index from 0 to below {@link #size()}. */
  int get(int index);

  default boolean isEmpty() {
    return size() == 0;
  }

  Ambulances filter(IntPredicate keep);

  /** Those that can drive to the place, with siren, in at most these minutes. */
  Ambulances within(double minutes, int place);

  /** The one with the shortest drive to the place. */
  int closestTo(int place);

  /** The one with the least score. A score that is not a number fails the policy's runs. */
  int minimizing(IntToDoubleFunction score);

  default int maximizing(IntToDoubleFunction score) {
    return minimizing(ambulance -> -score.applyAsDouble(ambulance));
  }
}
