package org.ambit.analysis.replay;

import java.util.Optional;
import java.util.function.BiFunction;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.network.Location;
import org.ambit.results.PolicyResult;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.runner.preparation.PolicyFailure;
import org.ambit.runner.preparation.PolicyWatchdog;
import org.ambit.simulation.Recording;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;
import org.ambit.simulation.engine.DayRecorder;
import org.ambit.simulation.engine.Replication;
import org.ambit.study.LoadedScenario;
import org.ambit.study.places.Geography;

/**
 * Simulates a replication of saved results again, so that one of its days can be watched. Results
 * files hold no events, but the same seed, data and policies give the same ones.
 */
public final class Playback {
  private final LoadedScenario loaded;
  private final PolicyResult saved;
  private final PolicyPair pair;
  private final BiFunction<Integer, PolicyWatchdog, Replication> replications;
  private final double firstMinute;

  Playback(
      LoadedScenario loaded,
      PolicyResult saved,
      PolicyPair pair,
      BiFunction<Integer, PolicyWatchdog, Replication> replications,
      double firstMinute) {
    this.loaded = loaded;
    this.saved = saved;
    this.pair = pair;
    this.replications = replications;
    this.firstMinute = firstMinute;
  }

  public LoadedScenario loaded() {
    return loaded;
  }

  /**
   * Simulates a replication, and records one day of it. Both the replication and the day count from
   * 0.
   *
   * @throws InputException if the replication does not come out as it was saved, or the day has no
   *     calls
   */
  public Recording record(int replication, int day, Progress progress) {
    double from = firstMinute + day * Workload.MINUTES_PER_DAY;
    DayRecorder recorder = new DayRecorder(from, from + Workload.MINUTES_PER_DAY);
    PolicyWatchdog watchdog = new PolicyWatchdog(progress);
    Totals again =
        PolicyFailure.guardDecisions(
                "While playing back " + saved.policy(),
                progress,
                () -> replications.apply(replication, watchdog).recordedBy(recorder).run(watchdog))
            .totals();
    Totals before = saved.replications().get(replication);
    if (again.calls() != before.calls()
        || again.lateCalls() != before.lateCalls()
        || again.responseMinutes() != before.responseMinutes()) {
      throw new InputException(
          Text.format(
              "%s no longer gives the saved figures, so it is not played back. A table that it reads has changed, or the policy itself: it ran as %s and %s, and is now %s and %s. Run the scenario anew.",
              saved.policy(),
              saved.dispatch().version(),
              saved.redeployment().version(),
              pair.dispatch().descriptor().version(),
              pair.redeployment().descriptor().version()));
    }
    Recording recording = recorder.recording();
    if (recording.calls().isEmpty()) {
      throw new InputException(
          "Day " + (day + 1) + " of this replication has no calls. Choose another.");
    }
    return recording;
  }

  /** Where an ambulance is at a minute of the run, in the scenario's coordinates. */
  public Optional<Location> location(Recording.Track track, double minute) {
    Geography geography = loaded.geography();
    return track
        .positionAt(minute)
        .map(position -> geography.surface().unflatten(position, geography.locations().getFirst()));
  }

  /** Formats a minute of the run as a time of the week, such as "Tue 14:05". */
  public static String clock(double minute) {
    return WeeklyHours.describe((int) ((long) minute % WeeklyHours.WEEK));
  }

  /**
   * Describes a call in lines of text: what happened when, and which ambulances were free for it.
   */
  public String story(Recording.CallHistory found) {
    return CallStory.of(found, loaded.input());
  }
}
