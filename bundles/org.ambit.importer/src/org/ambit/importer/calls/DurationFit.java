package org.ambit.importer.calls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.operations.ObservedDurations;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The law that best describes observed minutes. Each family is fitted by maximum likelihood, and
 * the Bayesian information criterion chooses among them. If that one fits badly, the values stand
 * for themselves.
 *
 * @param text as a setting takes it
 * @param distance Kolmogorov and Smirnov's: the largest difference between the law's shares and the
 *     observed ones
 */
public record DurationFit(String text, int count, double mean, double distance) {
  public static final int FEWEST_VALUES = 30;

  /**
   * A large log shows any law to be wrong. One that is never further off than this is good enough.
   */
  private static final double GOOD_DISTANCE = 0.03;

  private static final double MOST_ZEROS = 0.02;
  private static final int MOST_USED = 50_000;
  private static final BrentSolver SOLVER = new BrentSolver(1e-9, 1e-9, 1e-12);

  private record Candidate(String text, double meanLogLikelihood, int parameters) {}

  /** Empty if there are too few values. Those that are not numbers are left out. */
  public static Optional<DurationFit> of(DoubleStream minutes) {
    double[] all = minutes.filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (all.length < FEWEST_VALUES) {
      return Optional.empty();
    }
    double mean = Arrays.stream(all).average().orElseThrow();
    if (all[all.length - 1] - all[0] < 1e-4) {
      return Optional.of(new DurationFit(rounded(mean), all.length, mean, 0));
    }
    int used = Math.min(all.length, MOST_USED);
    double[] sample =
        IntStream.range(0, used)
            .mapToDouble(i -> all[(int) ((i + 0.5) * all.length / used)])
            .toArray();
    double[] positive = Arrays.stream(sample).filter(value -> value > 0).toArray();
    Function<String, DurationFit> fit =
        text ->
            new DurationFit(
                text,
                all.length,
                mean,
                distance(DistributionFunction.of(Distribution.parse(text)), sample));
    return Optional.of(
        (positive.length < (1 - MOST_ZEROS) * used
                ? Stream.<Candidate>empty()
                : candidates(positive))
            .filter(
                candidate ->
                    new Diagnostics().attempt(() -> Distribution.parse(candidate.text)).isPresent())
            .min(
                Comparator.comparingDouble(
                    candidate ->
                        candidate.parameters * StrictMath.log(used)
                            - 2 * used * candidate.meanLogLikelihood))
            .map(candidate -> fit.apply(candidate.text))
            .filter(best -> best.distance <= Math.max(GOOD_DISTANCE, 1.36 / Math.sqrt(used)))
            .orElseGet(() -> fit.apply(ObservedDurations.empirical(all))));
  }

  /** The law's name and parameters, or just "empirical". */
  public String label() {
    return text.startsWith("empirical") ? "empirical" : text;
  }

  private static Stream<Candidate> candidates(double[] values) {
    double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
    double mean = mean(values, value -> value);
    double meanLog = mean(logs, log -> log);
    double variance = mean(logs, log -> (log - meanLog) * (log - meanLog));
    double lognormalMean = StrictMath.exp(meanLog + variance / 2);
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(new Candidate(text("exponential", mean), -StrictMath.log(mean) - 1, 1));
    candidates.add(
        new Candidate(
            text("lognormal", lognormalMean, lognormalMean * Math.sqrt(StrictMath.expm1(variance))),
            -meanLog - (StrictMath.log(2 * Math.PI * variance) + 1) / 2,
            2));
    root(
            shape -> StrictMath.log(shape) - Digamma.value(shape) - StrictMath.log(mean) + meanLog,
            5000)
        .ifPresent(
            shape ->
                candidates.add(
                    new Candidate(
                        text("gamma", shape, mean / shape),
                        (shape - 1) * meanLog
                            - shape
                            - shape * StrictMath.log(mean / shape)
                            - LogGamma.value(shape),
                        2)));
    // Powers are taken of the values over their largest, which cannot overflow.
    double top = logs[logs.length - 1];
    DoubleUnaryOperator meanPower = shape -> mean(logs, log -> StrictMath.exp(shape * (log - top)));
    root(
            shape ->
                mean(logs, log -> log * StrictMath.exp(shape * (log - top)))
                        / meanPower.applyAsDouble(shape)
                    - 1 / shape
                    - meanLog,
            100)
        .ifPresent(
            shape -> {
              double logScale = top + StrictMath.log(meanPower.applyAsDouble(shape)) / shape;
              candidates.add(
                  new Candidate(
                      text("weibull", shape, StrictMath.exp(logScale)),
                      StrictMath.log(shape) - shape * logScale + (shape - 1) * meanLog - 1,
                      2));
            });
    return candidates.stream();
  }

  private static double mean(double[] values, DoubleUnaryOperator of) {
    return Arrays.stream(values).map(of).average().orElseThrow();
  }

  private static OptionalDouble root(DoubleUnaryOperator function, double most) {
    return function.applyAsDouble(0.1) * function.applyAsDouble(most) < 0
        ? OptionalDouble.of(SOLVER.findRoot(function, 0.1, most))
        : OptionalDouble.empty();
  }

  private static String text(String family, double... parameters) {
    return Arrays.stream(parameters)
        .mapToObj(DurationFit::rounded)
        .collect(Collectors.joining(",", family + "(", ")"));
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : "";
  }

  private static double distance(DistributionFunction law, double[] sorted) {
    // The slack lets a value match its own rounded copy in an empirical law.
    double slack = 1e-4;
    return IntStream.range(0, sorted.length)
        .mapToDouble(
            i ->
                Math.max(
                    (i + 1.0) / sorted.length - law.atMost(sorted[i] + slack),
                    law.atMost(sorted[i] - slack) - (double) i / sorted.length))
        .max()
        .orElseThrow();
  }
}
