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

  /** The one with the shortest drive to the place, with siren. */
  int closestTo(int place);

  /**
   * Those whose {@linkplain Fleet#expectedResponseMinutes expected response} is within the call's
   * threshold.
   *
   * @since 0.2
   */
  Ambulances inTimeFor(Call call);

  /**
   * The one with the shortest {@linkplain Fleet#expectedResponseMinutes expected response}.
   *
   * @since 0.2
   */
  int closestTo(Call call);

  /** The one with the least score. A score that is not a number fails the policy's runs. */
  int minimizing(IntToDoubleFunction score);

  default int maximizing(IntToDoubleFunction score) {
    return minimizing(ambulance -> -score.applyAsDouble(ambulance));
  }
}
