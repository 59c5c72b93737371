package org.ambit.simulation;

import org.ambit.foundation.Distribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one replication: a separate stream for each attribute of a call, so that
 * neither a policy nor a change to one attribute shifts the others.
 *
 * @param training whether they serve a policy's preparation; those streams are never evaluated on
 */
public record Streams(long seed, int replication, boolean training) {
  /** The ordinal keys the stream, so new attributes go at the end. */
  enum Attribute {
    ARRIVAL,
    PLACE,
    PRIORITY,
    DISPATCH_DELAY,
    TURNOUT,
    SCENE,
    TRANSPORT,
    HOSPITAL,
    HANDOVER,
    POLICY,
    SPARE
  }

  UniformRandomProvider of(Attribute attribute) {
    long key = (long) replication << 32 | attribute.ordinal() << 1 | (training ? 1 : 0);
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ key);
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }

  /**
   * Draws minutes. StrictMath gives the same bits on every machine, which Math does not promise.
   */
  static ContinuousSampler sampler(Distribution law, UniformRandomProvider random) {
    double first = law.parameter(0);
    double second = law.parameters().getLast();
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    return switch (law.family()) {
      case FIXED -> () -> first;
      case EXPONENTIAL -> () -> first * exponential.sample();
      case WEIBULL -> () -> second * StrictMath.pow(exponential.sample(), 1 / first);
      case GAMMA -> gamma(first, second, random);
      case LOGNORMAL -> lognormal(first, second, random);
      case EMPIRICAL -> () -> law.parameter(random.nextInt(law.parameters().size()));
    };
  }

  private static ContinuousSampler gamma(double shape, double scale, UniformRandomProvider random) {
    if (shape >= 1) {
      ContinuousSampler unit = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1);
      return () -> scale * unit.sample();
    }
    ContinuousSampler boosted = gamma(shape + 1, scale, random);
    return () -> boosted.sample() * StrictMath.pow(random.nextDouble(), 1 / shape);
  }

  private static ContinuousSampler lognormal(
      double mean, double deviation, UniformRandomProvider random) {
    double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
    double sigma = Math.sqrt(variance);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> mean * StrictMath.exp(sigma * normal.sample() - variance / 2);
  }
}
