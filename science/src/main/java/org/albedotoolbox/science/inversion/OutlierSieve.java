package org.albedotoolbox.science.inversion;

/**
 * The first step of {@link Outliers} on a whole block, in single precision and with a margin. It
 * passes on only the pixels where an observation may lie far enough from the others' fit. Not
 * thread-safe.
 */
final class OutlierSieve {
  /** These two leave room for the rounding. */
  private static final float SMALLEST = (float) (0.97 * Outliers.SMALLEST);

  private static final float LEVERAGE_MARGIN = 0.002f;

  private final StackBlock stack;
  private final Loops loops = new Loops();
  private final Moments moments;
  private final Doubts doubts;

  /** 1 for each observation with weight, as the test counts all alike. */
  private final float[][] used;

  // By pixel: the fit.
  private final float[] iso;
  private final float[] volSlope;
  private final float[] geoSlope;

  // By pixel: one minus the leverage is base - first² - second², two lines in the kernels.
  private final float[] base;
  private final float[] firstByVol;
  private final float[] firstAtMean;
  private final float[] secondByVol;
  private final float[] secondByGeo;
  private final float[] secondAtMean;

  // By pixel: the smallest deviation of a value y is limit - y limitByValue.
  private final float[] limit;
  private final float[] limitByValue;

  private final float[] first;
  private final float[] second;
  private final float[] fitted;

  OutlierSieve(StackBlock stack) {
    this.stack = stack;
    int capacity = stack.capacity;
    moments = new Moments(capacity);
    doubts = new Doubts(capacity);
    used = new float[stack.observations][capacity];
    iso = new float[capacity];
    volSlope = new float[capacity];
    geoSlope = new float[capacity];
    base = new float[capacity];
    firstByVol = new float[capacity];
    firstAtMean = new float[capacity];
    secondByVol = new float[capacity];
    secondByGeo = new float[capacity];
    secondAtMean = new float[capacity];
    limit = new float[capacity];
    limitByValue = new float[capacity];
    first = new float[capacity];
    second = new float[capacity];
    fitted = new float[capacity];
  }

  /** The pixels that may have an outlier. */
  Doubts sift(float[][] vol, float[][] geo, float[][] brightness) {
    int size = stack.size;
    loops.cover(size);
    for (int j = 0; j < used.length; j++) {
      loops.into(used[j]).oneIfPositive(stack.weight[j]);
    }
    stack.math.kernelMoments(used, vol, geo, moments, size);
    stack.math.sum(used, brightness, 0, moments.mean, size);
    loops.into(limitByValue).line(-1 / SMALLEST, 1 / SMALLEST, moments.weight);
    loops.reciprocal(limitByValue).into(limit).product(moments.mean, limitByValue);
    loops.into(moments.mean).over(moments.weight);
    stack.math.valueMoments(used, brightness, 0, moments, size);
    fit();
    doubts.clear(size);
    for (int j = 0; j < used.length; j++) {
      loops.into(first).lessProduct(firstAtMean, firstByVol, vol[j]);
      loops.into(second).dotPlus(secondByVol, vol[j], secondByGeo, geo[j], -1, secondAtMean);
      loops.into(first).lessDot(base, first, first, second, second);
      loops.into(second).lessProduct(limit, limitByValue, brightness[j]);
      loops.into(fitted).dotPlus(volSlope, vol[j], geoSlope, geo[j], 1, iso);
      doubtFar(brightness[j], fitted, first, second, used[j], doubts.values, size);
    }
    return doubts;
  }

  /** Solves the ridged equations by their Cholesky factor, which also gives the leverage. */
  private void fit() {
    Moments m = moments;
    loops.into(m.volVol).line((float) Outliers.VOL_RIDGE, 1, m.volVol);
    loops.into(m.geoGeo).line((float) Outliers.GEO_RIDGE, 1, m.geoGeo);
    loops.into(first).ratio(m.volGeo, m.volVol).into(second).lessProduct(m.geoGeo, first, m.volGeo);
    loops.into(geoSlope).substitute(m.withGeo, first, m.withVol, second);
    loops.into(volSlope).substitute(m.withVol, m.volGeo, geoSlope, m.volVol);
    loops.into(iso).lessDot(m.mean, volSlope, m.meanVol, geoSlope, m.meanGeo);
    loops.into(firstByVol).reciprocal(m.volVol).root();
    loops.into(firstAtMean).product(firstByVol, m.meanVol);
    loops.into(secondByGeo).reciprocal(second).root();
    loops.into(secondByVol).line(0, -1, first).times(secondByGeo);
    loops.into(secondAtMean).dot(secondByVol, m.meanVol, secondByGeo, m.meanGeo);
    loops.into(base).reciprocal(m.weight).line(1 - LEVERAGE_MARGIN, -1, base);
  }

  private static void doubtFar(
      float[] values, float[] fit, float[] rest, float[] least, float[] used, float[] into, int n) {
    for (int i = 0; i < n; i++) {
      float excess = Math.abs(values[i] - fit[i]) - rest[i] * least[i];
      into[i] += (Math.abs(excess) + excess) * used[i];
    }
  }
}
