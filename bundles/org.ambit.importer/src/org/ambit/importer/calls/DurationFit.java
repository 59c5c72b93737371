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
 * The distribution that best describes observed durations in minutes. Each family is fitted by
 * maximum likelihood, and the Bayesian information criterion (BIC) chooses among them. If the
 * winner fits badly, or over 2% of the values are 0, an empirical distribution of the values is
 * used instead.
 *
 * @param text the distribution as a setting takes it, such as {@code weibull(2.5,34.3)}
 * @param distance the Kolmogorov-Smirnov distance, which is the largest difference between the
 *     fitted and the observed cumulative shares
 */
public record DurationFit(String text, int count, double mean, double distance) {
  public static final int FEWEST_VALUES = 30;

  /**
   * A fit within this distance is accepted, since a significance test alone would reject every
   * family on a large log.
   */
  private static final double GOOD_DISTANCE = 0.03;

  private static final double MOST_ZEROS = 0.02;
  private static final int MOST_USED = 50_000;
  private static final BrentSolver SOLVER = new BrentSolver(1e-9, 1e-9, 1e-12);

  private record Candidate(String text, double meanLogLikelihood, int parameters) {
    boolean isWithinLimits() {
      return new Diagnostics().attempt(() -> Distribution.parse(text)).isPresent();
    }

    double bic(int sampleSize) {
      return parameters * StrictMath.log(sampleSize) - 2 * sampleSize * meanLogLikelihood;
    }
  }

  /**
   * Fits a distribution to the values other than NaN. The result is empty if there are too few of
   * them.
   */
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
    Stream<Candidate> candidates =
        positive.length < (1 - MOST_ZEROS) * used ? Stream.empty() : candidates(positive);
    // The second term is the critical value of the Kolmogorov-Smirnov test at the 5% level.
    double acceptable = Math.max(GOOD_DISTANCE, 1.36 / Math.sqrt(used));
    return Optional.of(
        candidates
            .filter(Candidate::isWithinLimits)
            .min(Comparator.comparingDouble(candidate -> candidate.bic(used)))
            .map(candidate -> fit.apply(candidate.text))
            .filter(best -> best.distance <= acceptable)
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
    gamma(mean, meanLog).ifPresent(candidates::add);
    weibull(logs, meanLog).ifPresent(candidates::add);
    return candidates.stream();
  }

  private static Optional<Candidate> gamma(double mean, double meanLog) {
    DoubleUnaryOperator likelihoodEquation =
        shape -> StrictMath.log(shape) - Digamma.value(shape) - StrictMath.log(mean) + meanLog;
    OptionalDouble solved = root(likelihoodEquation, 5000);
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    double shape = solved.getAsDouble();
    double meanLogLikelihood =
        (shape - 1) * meanLog
            - shape
            - shape * StrictMath.log(mean / shape)
            - LogGamma.value(shape);
    return Optional.of(new Candidate(text("gamma", shape, mean / shape), meanLogLikelihood, 2));
  }

  /** Fits to the logarithms of the values, which must be in rising order. */
  private static Optional<Candidate> weibull(double[] logs, double meanLog) {
    // The values are divided by the largest before taking powers, so that those cannot overflow.
    double top = logs[logs.length - 1];
    DoubleUnaryOperator meanPower = shape -> mean(logs, log -> StrictMath.exp(shape * (log - top)));
    DoubleUnaryOperator meanLogTimesPower =
        shape -> mean(logs, log -> log * StrictMath.exp(shape * (log - top)));
    DoubleUnaryOperator likelihoodEquation =
        shape ->
            meanLogTimesPower.applyAsDouble(shape) / meanPower.applyAsDouble(shape)
                - 1 / shape
                - meanLog;
    OptionalDouble solved = root(likelihoodEquation, 100);
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    double shape = solved.getAsDouble();
    double logScale = top + StrictMath.log(meanPower.applyAsDouble(shape)) / shape;
    double meanLogLikelihood = StrictMath.log(shape) - shape * logScale + (shape - 1) * meanLog - 1;
    return Optional.of(
        new Candidate(text("weibull", shape, StrictMath.exp(logScale)), meanLogLikelihood, 2));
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
