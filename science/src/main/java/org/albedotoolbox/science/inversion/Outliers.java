package org.albedotoolbox.science.inversion;

import java.util.Arrays;

/**
 * Finds missed clouds and shadows by their brightness over all bands, against a Ross-Li fit to the
 * other observations. The worst are set aside one by one and judged afterwards, so that two cannot
 * hide each other (Rosner's generalised extreme studentised deviate test).
 */
final class Outliers {
  /** Relative to the pixel's brightness. A smaller deviation is noise or the model's own error. */
  static final double SMALLEST = 0.15;

  /**
   * A relative sum of squares below this leaves no room for an outlier, short of extreme leverage.
   */
  private static final double QUIET = SMALLEST * SMALLEST / 4;

  /**
   * A deviation below this that lasts to the window's end is a change of the surface, such as a
   * fire.
   */
  private static final double LARGEST_CHANGE = 0.6;

  /** Keeps the darkest band's noise from dominating the brightness. */
  private static final float DARK_OFFSET = 0.05f;

  /**
   * The hot spot is bright, narrow and badly modelled, and adds little to albedo. Within this angle
   * of it a bright view is no outlier, but weights fall to {@link #HOT_SPOT_WEIGHT} at its centre.
   */
  private static final float HOT_SPOT = (float) Math.cos(Math.toRadians(25));

  private static final float HOT_SPOT_WEIGHT = 0.05f;

  /** Ridges that keep the fit defined, and flat, where the views are all alike. */
  static final double VOL_RIDGE = 2e-3;

  static final double GEO_RIDGE = 2e-2;
  private static final int FEWEST = 4;
  private static final int MOST_SUSPECTS = 64;

  private final StackBlock stack;
  private final float[][] brightness;
  private final float[][] scales;
  private final OutlierSieve sieve;
  private final Loops loops = new Loops();
  private final float[][] bands;
  private final float[] totalWeight;
  private final int[] index;
  private final double[] vol;
  private final double[] geo;
  private final double[] value;
  private final int[] suspects;
  private final double[] deviations;
  private final boolean[] aside;
  private final double[] sums = new double[9];

  Outliers(StackBlock stack) {
    this.stack = stack;
    int observations = stack.observations;
    brightness = new float[observations][stack.capacity];
    scales = new float[stack.bands][stack.capacity];
    sieve = new OutlierSieve(stack);
    bands = new float[stack.bands][];
    totalWeight = new float[stack.capacity];
    index = new int[observations];
    vol = new double[observations];
    geo = new double[observations];
    value = new double[observations];
    suspects = new int[observations];
    deviations = new double[observations];
    aside = new boolean[observations];
  }

  /**
   * Drops the outliers from the stack, writes their number, and lowers the weights near the hot
   * spot.
   */
  void reject(float[][] vols, float[][] geos, float[][] phases, int[] rejected) {
    if (stack.observations >= FEWEST) {
      rejectAll(vols, geos, rejected);
    }
    for (int j = 0; j < stack.observations; j++) {
      dimHotSpot(phases[j], stack.weight[j], stack.size);
    }
    stack.forgetSums();
  }

  private static void dimHotSpot(float[] phase, float[] weight, int size) {
    float slope = 0.5f * (1 - HOT_SPOT_WEIGHT) / (1 - HOT_SPOT);
    for (int i = 0; i < size; i++) {
      float inside = phase[i] - HOT_SPOT;
      weight[i] *= 1 - (inside + Math.abs(inside)) * slope;
    }
  }

  private void rejectAll(float[][] vols, float[][] geos, int[] rejected) {
    int size = stack.size;
    measureBrightness(size);
    Doubts suspect = sieve.sift(vols, geos, brightness);
    Arrays.fill(rejected, 0, size, 0);
    for (int i = suspect.next(0); i < size; i = suspect.next(i + 1)) {
      rejected[i] = stack.count[i] >= FEWEST ? rejectAt(i, vols, geos) : 0;
    }
  }

  private void measureBrightness(int size) {
    stack.sum();
    loops.cover(size);
    loops.into(totalWeight).zero().plusAll(stack.weight);
    for (int b = 0; b < stack.bands; b++) {
      float[] scale = scales[b];
      loops.into(scale).ratio(stack.sums[b], totalWeight);
      loops.absolute(scale).line(DARK_OFFSET, 1, scale).reciprocal(scale);
    }
    for (int j = 0; j < stack.observations; j++) {
      for (int b = 0; b < stack.bands; b++) {
        bands[b] = stack.reflectance[b][j];
      }
      stack.math.sum(scales, bands, stack.start, brightness[j], size);
    }
  }

  private int rejectAt(int pixel, float[][] vols, float[][] geos) {
    int n = 0;
    for (int j = 0; j < stack.observations; j++) {
      index[n] = j;
      vol[n] = vols[j][pixel];
      geo[n] = geos[j][pixel];
      value[n] = brightness[j][pixel];
      // Counts a weight above 0 without a branch, which scattered masks would defeat.
      n -= -Float.floatToRawIntBits(stack.weight[j][pixel]) >> 31;
    }
    for (int k = 0; k < n; k++) {
      if (!Double.isFinite(value[k])) {
        value[k] = brightnessOfWholeBands(index[k], pixel);
      }
      aside[k] = false;
    }
    Arrays.fill(sums, 0);
    include(0, n, 1);
    int confirmed = 0;
    for (int step = 0; step < Math.min(MOST_SUSPECTS, (n + 1) / 3); step++) {
      double excess = setWorstAside(n, step);
      if (Double.isNaN(excess)) {
        break;
      }
      confirmed = excess > 1 ? step + 1 : confirmed;
    }
    return confirmed == 0 ? 0 : dropConfirmed(pixel, n, confirmed);
  }

  private double brightnessOfWholeBands(int observation, int pixel) {
    double sum = 0;
    for (int b = 0; b < stack.bands; b++) {
      sum +=
          Float.isNaN(scales[b][pixel])
              ? 0
              : scales[b][pixel] * stack.reflectance[b][observation][stack.start + pixel];
    }
    return sum;
  }

  /** Adds the observations from one place up to another to the sums, or takes them out. */
  private void include(int from, int to, int sign) {
    double v = 0;
    double g = 0;
    double y = 0;
    double vv = 0;
    double vg = 0;
    double gg = 0;
    double vy = 0;
    double gy = 0;
    double yy = 0;
    for (int k = from; k < to; k++) {
      v += vol[k];
      g += geo[k];
      y += value[k];
      vv += vol[k] * vol[k];
      vg += vol[k] * geo[k];
      gg += geo[k] * geo[k];
      vy += vol[k] * value[k];
      gy += geo[k] * value[k];
      yy += value[k] * value[k];
    }
    sums[0] += sign * v;
    sums[1] += sign * g;
    sums[2] += sign * y;
    sums[3] += sign * vv;
    sums[4] += sign * vg;
    sums[5] += sign * gg;
    sums[6] += sign * vy;
    sums[7] += sign * gy;
    sums[8] += sign * yy;
  }

  /**
   * Returns the worst observation's t over its limit, or NaN where none is far enough off to
   * matter.
   */
  private double setWorstAside(int n, int step) {
    double share = 1.0 / (n - step);
    double meanVol = sums[0] * share;
    double meanGeo = sums[1] * share;
    double mean = sums[2] * share;
    double vv = sums[3] - sums[0] * meanVol + VOL_RIDGE;
    double vg = sums[4] - sums[0] * meanGeo;
    double gg = sums[5] - sums[1] * meanGeo + GEO_RIDGE;
    double rv = sums[6] - sums[0] * mean;
    double rg = sums[7] - sums[1] * mean;
    double inverse = 1 / (vv * gg - vg * vg);
    double volSlope = (gg * rv - vg * rg) * inverse;
    double geoSlope = (vv * rg - vg * rv) * inverse;
    double squares = sums[8] - sums[2] * mean - volSlope * rv - geoSlope * rg;
    if (squares < QUIET * mean * mean) {
      return Double.NaN;
    }
    int worst = -1;
    double worstResidual = 0;
    double worstRest = 1;
    for (int k = 0; k < n; k++) {
      double v = vol[k] - meanVol;
      double g = geo[k] - meanGeo;
      double residual = value[k] - mean - volSlope * v - geoSlope * g;
      // One minus the leverage. Comparing cross products spares a division for each.
      double rest = 1 - share - (gg * v * v - 2 * vg * v * g + vv * g * g) * inverse;
      if (residual * residual * worstRest > worstResidual * worstResidual * rest
          && rest > 0
          && !aside[k]) {
        worst = k;
        worstResidual = residual;
        worstRest = rest;
      }
    }
    double worstDeviation = worstResidual / worstRest;
    double worstSquare = worstResidual * worstDeviation;
    double freedom = n - step - 4 + (VOL_RIDGE * gg + GEO_RIDGE * vv) * inverse;
    double others = worst < 0 ? 0 : (sums[2] - value[worst]) / (n - step - 1);
    if (!(others > 0 && Math.abs(worstDeviation) > SMALLEST * others && freedom > 1.5)) {
      return Double.NaN;
    }

    suspects[step] = worst;
    deviations[worst] = worstDeviation / others;
    aside[worst] = true;
    include(worst, worst + 1, -1);
    // Close to the t that one of a dozen observations exceeds in a few per cent of pixels.
    double limit = 3 + 8 / freedom;
    return worstSquare
        * freedom
        / (limit * limit * Math.max(squares - worstSquare, Double.MIN_NORMAL));
  }

  private int dropConfirmed(int pixel, int n, int confirmed) {
    Arrays.fill(aside, 0, n, false);
    for (int step = 0; step < confirmed; step++) {
      aside[suspects[step]] = true;
    }
    keepLastingChange(0, 1, n);
    keepLastingChange(n - 1, -1, n);
    int dropped = 0;
    for (int k = 0; k < n; k++) {
      if (aside[k]
          && (deviations[k] < 0
              || deviations[k] > LARGEST_CHANGE
              || stack.geometry(0, index[k], pixel).cosPhase() < HOT_SPOT)) {
        stack.drop(index[k], pixel);
        dropped++;
      }
    }
    return dropped;
  }

  private void keepLastingChange(int end, int direction, int n) {
    int length = 0;
    for (int k = end;
        k >= 0
            && k < n
            && aside[k]
            && deviations[k] * deviations[end] > 0
            && Math.abs(deviations[k]) < LARGEST_CHANGE;
        k += direction) {
      length++;
    }
    for (int k = 0; length > 1 && k < length; k++) {
      aside[end + k * direction] = false;
    }
  }
}
