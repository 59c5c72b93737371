package org.ambit.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.simulation.SimulationInput;
import org.hipparchus.analysis.MultivariateMatrixFunction;
import org.hipparchus.analysis.MultivariateVectorFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * Finds the parameters with which the replays come closest to the targets, by the method of
 * Levenberg and Marquardt. Every trial uses the same random numbers, so that the difference between
 * two trials is that of their parameters.
 *
 * <p>Each parameter adds one residual of its own, its value over its usual size. That settles those
 * of which the log says little. The search measures each parameter in its own unit.
 */
final class ParameterSearch {
  private static final int MOST_STEPS = 7;
  private static final int MOST_TRIALS = 16;

  /** A step that lowers the sum of squares by less than this share ends the search. */
  private static final double SETTLED = 0.02;

  /** A parameter is kept if the sum of squares would be this much higher without it. */
  private static final double WORTH_KEEPING = 4;

  /** Residuals of up to about this many standard errors count in full. */
  private static final double PLAUSIBLE = 2;

  /** Simulates some inputs, and gives the targets' residuals for each. */
  interface Trials {
    SimulationInput input();

    List<double[]> residuals(List<SimulationInput> inputs);
  }

  private final List<Parameter> parameters;
  private RealVector point;

  private RealMatrix slopes = new Array2DRowRealMatrix();

  private double[] weights;

  ParameterSearch(List<Parameter> all, double[] weights) {
    this.weights = weights;
    parameters = new ArrayList<>(all);
    point =
        new ArrayRealVector(
            all.stream().mapToDouble(each -> each.span().start() / each.unit()).toArray());
  }

  /** The parameters that are still searched for, with their values. */
  Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new LinkedHashMap<>();
    IntStream.range(0, parameters.size())
        .forEach(i -> values.put(parameters.get(i), point.getEntry(i) * parameters.get(i).unit()));
    return values;
  }

  /** Keeps only the parameters that another search has kept, and takes their values from it. */
  void startFrom(ParameterSearch other) {
    Map<String, Double> known = new HashMap<>();
    other.values().forEach((parameter, value) -> known.put(parameter.name(), value));
    parameters.removeIf(each -> !known.containsKey(each.name()));
    point =
        new ArrayRealVector(
            parameters.stream()
                .mapToDouble(each -> known.get(each.name()) / each.unit())
                .toArray());
  }

  /** Changes how much each target counts from now on. */
  void weigh(double[] others) {
    weights = others;
  }

  private void write(RealVector at) {
    for (int i = 0; i < parameters.size(); i++) {
      parameters.get(i).setter().accept(at.getEntry(i) * parameters.get(i).unit());
    }
  }

  private List<RealVector> evaluate(List<RealVector> points, Trials trials) {
    List<SimulationInput> inputs = new ArrayList<>();
    for (RealVector each : points) {
      write(each);
      inputs.add(trials.input());
    }
    List<double[]> found = trials.residuals(inputs);
    return IntStream.range(0, points.size())
        .mapToObj(i -> withPriors(found.get(i), points.get(i)))
        .toList();
  }

  private RealVector withPriors(double[] ofTargets, RealVector at) {
    double[] priors = new double[parameters.size()];
    Arrays.setAll(
        priors, i -> at.getEntry(i) * parameters.get(i).unit() / parameters.get(i).usualSize());
    return new ArrayRealVector(ofTargets, priors);
  }

  /**
   * The factor by which each residual counts. Beside a target's weight, it shrinks large residuals
   * so that their squares grow only in proportion to them (the pseudo-Huber loss). A figure that
   * the model cannot match then does not bend the parameters out of shape.
   */
  private RealVector factors(RealVector residuals) {
    double[] factors = new double[residuals.getDimension()];
    Arrays.setAll(
        factors,
        i ->
            i < weights.length
                ? weights[i] * Math.sqrt(2 / (1 + Math.hypot(1, residuals.getEntry(i) / PLAUSIBLE)))
                : 1);
    return new ArrayRealVector(factors);
  }

  private RealVector weighted(RealVector residuals) {
    return residuals.ebeMultiply(factors(residuals));
  }

  private RealMatrix slopesAt(RealVector at, RealVector base, Trials trials) {
    List<RealVector> moved = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      moved.add(at.copy());
      moved.getLast().addToEntry(i, 1);
    }
    RealMatrix matrix = new Array2DRowRealMatrix(base.getDimension(), parameters.size());
    List<RealVector> found = evaluate(moved, trials);
    IntStream.range(0, found.size())
        .forEach(
            i -> matrix.setColumnVector(i, found.get(i).subtract(base).ebeMultiply(factors(base))));
    return matrix;
  }

  private RealVector within(RealVector at) {
    double[] values = new double[parameters.size()];
    Arrays.setAll(
        values,
        i -> {
          Parameter each = parameters.get(i);
          return Math.clamp(
              at.getEntry(i), each.span().least() / each.unit(), each.span().most() / each.unit());
        });
    return new ArrayRealVector(values);
  }

  /** Searches from the present point, and leaves the best that it finds in the scenario. */
  void run(Trials trials) {
    if (parameters.isEmpty()) {

      return;
    }
    Map<RealVector, RealVector> tried = new LinkedHashMap<>();
    Function<RealVector, RealVector> valueAt =
        at -> tried.computeIfAbsent(at.copy(), key -> evaluate(List.of(key), trials).getFirst());
    Map<RealVector, RealMatrix> derived = new HashMap<>();
    MultivariateVectorFunction value =
        at -> weighted(valueAt.apply(new ArrayRealVector(at))).toArray();
    MultivariateMatrixFunction derivative =
        at -> {
          slopes =
              derived.computeIfAbsent(
                  new ArrayRealVector(at), key -> slopesAt(key, valueAt.apply(key), trials));
          return slopes.getData();
        };
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(point)
            .model(value, derivative)
            .target(new double[valueAt.apply(point).getDimension()])
            .parameterValidator(this::within)
            .lazyEvaluation(true)
            .checker(
                (step, before, now) ->
                    step > MOST_STEPS
                        || Math.pow(now.getCost() / before.getCost(), 2) > 1 - SETTLED)
            .maxEvaluations(MOST_TRIALS)
            .maxIterations(MOST_TRIALS)
            .build();
    try {
      new LevenbergMarquardtOptimizer().withParameterRelativeTolerance(1e-3).optimize(problem);
    } catch (MathIllegalStateException e) {
      // Near the best point the trials differ only by noise, so the method may run out of them.
      if (derived.isEmpty()) {
        throw e;
      }
    }
    point = bestOf(tried);

    write(point);
  }

  private RealVector bestOf(Map<RealVector, RealVector> tried) {
    return Collections.min(
            tried.entrySet(),
            Comparator.comparingDouble(each -> weighted(each.getValue()).getNorm()))
        .getKey();
  }

  /**
   * Estimates the least sum of squares that a changed scenario could reach, from its residuals at
   * the present point. This lets scenarios be compared without a search for each.
   */
  double bestReachable(double[] ofTargets) {
    RealVector own = weighted(withPriors(ofTargets, point));
    RealVector left =
        parameters.isEmpty()
            ? own
            : own.subtract(slopes.operate(new QRDecomposition(slopes).getSolver().solve(own)));
    return left.dotProduct(left);
  }

  /**
   * Takes out of the scenario the parameters that the log gives no clear reason for, the weakest
   * first. Each is judged with the others free to make up for it.
   */
  void dropNeedless() {
    while (parameters.stream().anyMatch(each -> each.remover().isPresent())) {
      RealMatrix covariance = MatrixUtils.inverse(slopes.transposeMultiply(slopes));
      IntToDoubleFunction worth = i -> Math.pow(point.getEntry(i), 2) / covariance.getEntry(i, i);
      int weakest =
          IntStream.range(0, parameters.size())
              .filter(i -> parameters.get(i).remover().isPresent())
              .boxed()
              .min(Comparator.comparingDouble(worth::applyAsDouble))
              .orElseThrow();
      if (worth.applyAsDouble(weakest) > WORTH_KEEPING) {
        break;
      }
      drop(
          weakest,
          point.subtract(
              covariance
                  .getColumnVector(weakest)
                  .mapMultiply(point.getEntry(weakest) / covariance.getEntry(weakest, weakest))));
    }
  }

  private void drop(int index, RealVector moved) {
    int[] kept = IntStream.range(0, parameters.size()).filter(i -> i != index).toArray();
    int prior = slopes.getRowDimension() - parameters.size() + index;
    parameters.remove(index).remover().orElseThrow().run();
    point = within(new ArrayRealVector(Arrays.stream(kept).mapToDouble(moved::getEntry).toArray()));
    if (kept.length > 0) {
      slopes =
          slopes.getSubMatrix(
              IntStream.range(0, slopes.getRowDimension()).filter(row -> row != prior).toArray(),
              kept);
    }
  }
}
