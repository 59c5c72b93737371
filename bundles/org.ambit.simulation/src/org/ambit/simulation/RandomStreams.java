package org.ambit.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The random numbers of one replication: a separate stream for each attribute of a call, so that
 * neither a policy nor a change to one attribute shifts the others.
 *
 * @param training whether they serve a policy's preparation; those streams are never evaluated on
 */
public record RandomStreams(long seed, int replication, boolean training) {
  /** The ordinal keys the stream, so new attributes go at the end. */
  public enum Attribute {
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

  public UniformRandomProvider of(Attribute attribute) {
    long key = (long) replication << 32 | attribute.ordinal() << 1 | (training ? 1 : 0);
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ key);
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }
}
