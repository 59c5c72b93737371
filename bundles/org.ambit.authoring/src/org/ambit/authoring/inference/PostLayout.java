package org.ambit.authoring.inference;

import java.util.Arrays;
import java.util.List;

/**
 * A guess at where roaming ambulances wait.
 *
 * @param postsPerAmbulance the number of posts for each ambulance on duty at the peak; 0 to use the
 *     sites that the user gave
 * @param pull how closely the posts follow demand: 1 in proportion to calls, less to spread them
 *     more evenly, and more to gather them where calls are dense
 */
public record PostLayout(double postsPerAmbulance, double pull) {
  public static final PostLayout GIVEN_SITES = new PostLayout(0, 1);

  /**
   * The layouts that calibration tries, the usual one first. None has few posts, since a wrong
   * guess at their places then shows in every district.
   */
  static final List<PostLayout> INVENTED =
      List.of(
          new PostLayout(0.6, 1),
          new PostLayout(0.6, 1.5),
          new PostLayout(0.6, 0.6),
          new PostLayout(1, 1));

  /** The given sites, with the ambulances gathered more closely where calls are dense. */
  static final PostLayout GIVEN_SITES_CROWDED = new PostLayout(0, 1.5);

  private static final int MOST_POSTS = 100;

  /** The weight of each cell in choosing and staffing posts. */
  double[] weights(CallCells cells) {
    return Arrays.stream(cells.calls()).map(calls -> Math.pow(calls, pull)).toArray();
  }

  /**
   * Chooses the places with the least weighted drive: one by one, and then each again given the
   * others.
   */
  int[] places(CallCells cells, double[][] drives, int peak) {
    double[] weights = weights(cells);
    int[] chosen =
        new int
            [Math.clamp(
                Math.round(postsPerAmbulance * peak), 1, Math.min(MOST_POSTS, weights.length))];
    Arrays.fill(chosen, -1);
    for (int step = 0; step < 3 * chosen.length; step++) {
      chosen[step % chosen.length] = -1;
      double[] nearest = new double[weights.length];
      Arrays.setAll(
          nearest,
          cell ->
              Arrays.stream(chosen)
                  .filter(post -> post >= 0)
                  .mapToDouble(post -> drives[cell][post])
                  .min()
                  .orElse(Double.MAX_VALUE));
      double least = Double.POSITIVE_INFINITY;
      for (int post = 0; post < weights.length; post++) {
        double total = 0;
        for (int cell = 0; cell < weights.length; cell++) {
          total += weights[cell] * Math.min(nearest[cell], drives[cell][post]);
        }
        if (total < least) {
          least = total;
          chosen[step % chosen.length] = post;
        }
      }
    }
    return Arrays.stream(chosen).map(post -> cells.centres()[post]).toArray();
  }
}
