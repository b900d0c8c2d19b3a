package org.albedotoolbox.science.inversion;

import java.util.Arrays;

/**
 * Finds the few pixels of a block that need a closer look, without a branch for each of the others.
 * Every test adds 0 where it is passed, and else a positive number or NaN. Not thread-safe.
 */
public final class Doubts {
  final float[] values;
  private final float[] zeros;
  private int size;

  public Doubts(int capacity) {
    values = new float[capacity];
    zeros = new float[capacity];
  }

  /** Starts on that many pixels, none of them doubtful. */
  public Doubts clear(int pixels) {
    size = pixels;
    System.arraycopy(zeros, 0, values, 0, size);
    return this;
  }

  /** Starts from other doubts, and adds where any of three numbers is negative or not finite. */
  Doubts ofNegative(Doubts earlier, float[] a, float[] b, float[] c) {
    size = earlier.size;
    float[] x = values;
    float[] y = earlier.values;
    for (int i = 0, n = size; i < n; i++) {
      x[i] = y[i] + (Math.abs(a[i]) - a[i]) + (Math.abs(b[i]) - b[i]) + (Math.abs(c[i]) - c[i]);
    }
    return this;
  }

  /** Doubts all but finite numbers up to the limit. */
  Doubts above(float[] a, double limit) {
    return beyond(a, 1, (float) Math.min(limit, Float.MAX_VALUE / 4));
  }

  /** Doubts all but finite numbers from the limit on. */
  Doubts below(float[] a, float limit) {
    return beyond(a, -1, limit);
  }

  /** Doubts all but numbers from 0 to the limit. */
  public Doubts outside(float[] a, float limit) {
    float[] x = values;
    for (int i = 0, n = size; i < n; i++) {
      float inside = a[i] * (limit - a[i]);
      x[i] += Math.abs(inside) - inside;
    }
    return this;
  }

  /** Doubts a direction that {@link Admission} does not take. */
  public Doubts ofAngles(float[] zenith, float[] azimuth) {
    float[] x = values;
    for (int i = 0, n = size; i < n; i++) {
      float inside = zenith[i] * (Admission.LARGEST_ZENITH - zenith[i]);
      float excess = Math.abs(azimuth[i]) - Admission.LARGEST_AZIMUTH;
      x[i] += Math.abs(inside) - inside + (Math.abs(excess) + excess);
    }
    return this;
  }

  /** Doubts where the arrays do not add up to a finite number. */
  public Doubts notFinite(float[][] arrays) {
    int last = arrays.length - 1;
    for (int k = 0; k <= last; k += 4) {
      notFinite(
          arrays[k],
          arrays[Math.min(k + 1, last)],
          arrays[Math.min(k + 2, last)],
          arrays[Math.min(k + 3, last)]);
    }
    return this;
  }

  public boolean has(int pixel) {
    return Float.floatToRawIntBits(values[pixel]) != 0;
  }

  void set(int pixel, boolean doubtful) {
    values[pixel] = doubtful ? 1 : 0;
  }

  /** The first doubtful pixel from the given one on, or the number of pixels. */
  public int next(int from) {
    if (from >= size || has(from)) {
      return from;
    }
    int skipped = Arrays.mismatch(values, from, size, zeros, from, size);
    return skipped < 0 ? size : from + skipped;
  }

  private Doubts beyond(float[] a, float direction, float limit) {
    float[] x = values;
    for (int i = 0, n = size; i < n; i++) {
      float excess = (a[i] - limit) * direction;
      x[i] += Math.abs(excess) + excess;
    }
    return this;
  }

  private void notFinite(float[] a, float[] b, float[] c, float[] d) {
    float[] x = values;
    for (int i = 0, n = size; i < n; i++) {
      x[i] += (a[i] + b[i] + c[i] + d[i]) * 0;
    }
  }
}
