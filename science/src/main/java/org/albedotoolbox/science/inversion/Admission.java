package org.albedotoolbox.science.inversion;

import java.util.Arrays;

/**
 * Gives a {@link StackBlock}'s observations their weight unless a flag forbids it, and finds the
 * pixels with a number that is missing or out of range. Not thread-safe.
 */
public final class Admission {
  /** The kernels diverge towards the horizon. */
  public static final float LARGEST_ZENITH = 85;

  /** Either way from north. A larger azimuth is a fill value, or not in degrees. */
  public static final float LARGEST_AZIMUTH = 720;

  /** Flags from 0 to this are taken as they are, to the nearest whole number. */
  public static final int LARGEST_FLAGS = (1 << 23) - 1;

  /** Adding this leaves a whole number in the low bits of a float. */
  static final float LIFT = LARGEST_FLAGS + 1;

  /** By pixel: the flags of the observations admitted, and of all. */
  public final int[] kept;

  public final int[] seen;

  /** Pixels whose weights do not hold until their numbers are repaired. */
  public final Doubts doubts;

  final StackBlock stack;
  final int unusable;

  /** An observation with any of the unusable bits gets no weight. */
  public Admission(StackBlock stack, int unusable) {
    this.stack = stack;
    this.unusable = unusable;
    kept = new int[stack.capacity];
    seen = new int[stack.capacity];
    doubts = new Doubts(stack.capacity);
  }

  /** The bits that a value of the flags stands for; none for NaN. */
  public static int bits(float flags) {
    return (int) Math.rint(flags) & LARGEST_FLAGS;
  }

  /** Sets the stack's weights and counts, from a weight for each observation. */
  public void weigh(float[] weights) {
    int size = stack.size;
    Arrays.fill(kept, 0, size, 0);
    Arrays.fill(seen, 0, size, 0);
    Arrays.fill(stack.count, 0, size, 0);
    doubts.clear(size);
    stack.forgetSums();
    for (int j = 0; j < stack.observations; j++) {
      stack.math.admit(this, j, weights[j]);
    }
  }

  /**
   * Completes the doubts once the weights are set. A gap in a band shows in its weighted sum, which
   * the fit needs anyway.
   */
  public void doubtOtherLayers() {
    stack.sum();
    doubts.notFinite(stack.sums);
    if (stack.viewGroups > 1 || stack.isUncertain() || stack.vol.length > 0) {
      stack.own();
      for (int group = 1; group < stack.viewGroups; group++) {
        for (int j = 0; j < stack.observations; j++) {
          doubts.ofAngles(stack.vza[group][j], stack.vaa[group][j]);
        }
      }
      for (float[][][] layers : new float[][][][] {stack.uncertainty, stack.vol, stack.geo}) {
        for (float[][] layer : layers) {
          doubts.notFinite(layer);
        }
      }
    }
  }
}
