package org.ambit.analysis.calibration;

import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * A number of the scenario that calibration searches for. The search works on a scale of its own,
 * such as the logarithm of a speed, on which 0 is the value that leaves the model plain.
 *
 * @param unit a change that is small but has a clear effect; derivatives are taken over it
 * @param usualSize how far from 0 it is likely to be, before the log is seen
 * @param setter writes a value into the scenario
 * @param remover takes it out of the scenario again; empty if it is always kept
 */
record Parameter(
    String name,
    Span span,
    double unit,
    double usualSize,
    DoubleConsumer setter,
    Optional<Runnable> remover) {
  /** The least and the greatest value, and the one that the search starts from. */
  record Span(double least, double start, double most) {}
}
