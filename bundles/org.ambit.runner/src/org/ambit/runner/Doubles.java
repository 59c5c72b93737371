package org.ambit.runner;

import java.nio.ByteBuffer;

/** Doubles as the pairs of integers in which the cache holds them, bit for bit. */
final class Doubles {
  private Doubles() {}

  static int[] toInts(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    int[] halves = new int[2 * values.length];
    bytes.asIntBuffer().get(halves);
    return halves;
  }

  static double[] fromInts(int[] halves) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * halves.length);
    bytes.asIntBuffer().put(halves);
    double[] values = new double[halves.length / 2];
    bytes.asDoubleBuffer().get(values);
    return values;
  }
}
