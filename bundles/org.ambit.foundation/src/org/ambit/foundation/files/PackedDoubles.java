package org.ambit.foundation.files;

import java.nio.ByteBuffer;

/**
 * Converts each double to two integers and back without loss, since the {@link Cache} holds only
 * integers.
 */
public final class PackedDoubles {
  private PackedDoubles() {}

  public static int[] toInts(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    int[] halves = new int[2 * values.length];
    bytes.asIntBuffer().get(halves);
    return halves;
  }

  public static double[] fromInts(int[] halves) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * halves.length);
    bytes.asIntBuffer().put(halves);
    double[] values = new double[halves.length / 2];
    bytes.asDoubleBuffer().get(values);
    return values;
  }
}
