package org.ambit.policy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a policy has at hand while it prepares. Do not use it once preparing is over. */
public interface Preparation {
  Region region();

  /**
   * The user's values of the parameters that the extension declares, checked against their ranges.
   */
  Parameters parameters();

  /**
   * Whether the plug-in's policy of the other kind with the same id is run beside this one. The two
   * then have the same parameter values and share their cache, so that they can be trained as one.
   */
  boolean isJoint();

  /**
   * Reads some columns of a user's table, in any form that Ambit reads tables in. Its faults are
   * shown to the user as bad input.
   *
   * @param path relative to the working folder or else to the scenario
   */
  List<TableRow> read(String path, String... columns);

  /**
   * Gathers the points of demand into at most this many zones. If calls come from no more places
   * than that, each place is a zone.
   */
  Zones zones(int most);

  /**
   * A place of demand or of a station, for the user to read: its id in a matrix, or else its
   * coordinates as {@code POINT (x y)}. It may also be called while a {@link #table} is written.
   */
  String placeName(int place);

  /**
   * Reports how far the work is, from 0 to 1. Long work should call it several times a second. A
   * policy that is silent for a minute is taken to be stuck, and fails.
   *
   * @throws CancellationException if the user has cancelled; let it pass
   */
  void progress(double fraction);

  /**
   * Gives numbers that an earlier run computed, or computes and saves them. They are kept for this
   * name, this version of this policy, these parameters, this seed and this scenario with its data.
   */
  double[] cached(String name, Supplier<double[]> compute);

  /**
   * Simulates a candidate, after a day's warm-up, on calls that no evaluation uses. The same
   * replication number gives the same calls, so that candidates can be compared pairwise. If the
   * scenario varies through the week, each number starts at another hour of it. It may be called
   * from several threads.
   */
  Trial simulate(Dispatcher dispatcher, Redeployer redeployer, int replication, double days);

  /** The same without warm-up, and with an observer that can learn as the trial runs. */
  Trial train(
      Dispatcher dispatcher,
      Redeployer redeployer,
      Observer observer,
      int replication,
      double days);

  /** A trial of some 20,000 calls with the closest ambulance and home stations, for estimates. */
  Trial pilot();

  /** Records a finite number that the policy found, such as an estimate, in the results. */
  void figure(String name, double value);

  /** Records a curve of finite numbers, such as that of learning, in the results and as a table. */
  void curve(String name, String xTitle, double[] x, String yTitle, double[] y);

  /** Records a sentence for the user in the results. */
  void note(String sentence);

  /**
   * Offers a table, which {@code ambit run --export} writes as CSV. The rows are asked for only
   * then, after the replications.
   */
  void table(String name, List<String> columns, Supplier<Stream<List<String>>> rows);
}
