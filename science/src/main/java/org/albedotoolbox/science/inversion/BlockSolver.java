package org.albedotoolbox.science.inversion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@link SurfaceFitter}'s rules for a model of three unknowns and a fixed prior shape, worked in
 * single precision on all pixels of a block at once. About the means only two unknowns remain, here
 * called vol and geo, so every step has a closed form. Not thread-safe.
 */
abstract class BlockSolver {
  /**
   * Marks a pixel that is left to {@link SurfaceFitter}: a band has a gap, or floats would not do.
   */
  static final int DEFERRED = -1;

  static final int MAGNITUDE = Outcome.MAGNITUDE_INVERSION.bit();
  private static final int POOR = Outcome.POOR_FIT.bit();
  private static final int CONSTRAINED = Outcome.CONSTRAINED.bit();
  private static final int NEGATIVE = Outcome.NEGATIVE_REFLECTANCE.bit();
  private static final float TRUSTED_RESIDUAL = 1e-4f;

  final StackBlock stack;

  final Loops loops = new Loops();

  /** Of the linear problem. */
  final Moments moments;

  final Sampling sampling;
  final boolean nonNegative;

  /** By pixel: the reflectance that relative errors refer to. */
  final float[] level;

  private final boolean pulled;
  private final boolean withSpread;
  private final float maxMeanSquare;
  private final float volDeviation;
  private final float geoDeviation;
  private final float[] factorByCount;
  private final FitBlock scaled;
  private final Doubts doubts;
  private final Bits bits;

  // By pixel.
  private final float[] varianceFactor;
  private final float[] stated;
  private final float[] freeSquares;
  private final float[] excess;
  private final float[] variance;
  private final float[] held;
  private final float[] squares;
  private final float[] vv;
  private final float[] gg;
  private final float[] rv;
  private final float[] rg;
  private final float[] inverse;
  private final float[] work;

  BlockSolver(Design design, InversionRules rules, StackBlock stack, boolean withSpread) {
    this.stack = stack;

    this.withSpread = withSpread;
    moments = new Moments(stack.capacity);
    sampling = new Sampling(design, rules, stack, moments);
    nonNegative = rules.nonNegative() && design.isPhysical();
    pulled = rules.priorUse() != InversionRules.PriorUse.NONE;
    maxMeanSquare = (float) (rules.maxRmse() * rules.maxRmse());
    PriorSpread spread = new PriorSpread(design);
    volDeviation = (float) spread.deviation(1, 1);
    geoDeviation = (float) spread.deviation(2, 1);
    factorByCount = new float[stack.observations + 1];
    for (int n = 4; n < factorByCount.length; n++) {
      factorByCount[n] = (float) Noise.varianceFactor(n - 3);
    }
    scaled = new FitBlock(3, stack.capacity);
    doubts = new Doubts(stack.capacity);
    bits = new Bits(stack.capacity);
    level = row();
    varianceFactor = row();
    stated = row();
    freeSquares = row();
    excess = row();
    variance = row();
    held = row();
    squares = row();
    vv = row();
    gg = row();
    rv = row();
    rg = row();
    inverse = row();
    work = row();
  }

  /**
   * Computes the value moments of the linear problem, whose mean is so far that of the reflectance.
   *
   * @return the moments of the reflectance itself
   */
  abstract Moments load(float[][] weights, float[][] reflectance, FitBlock into);

  /** Turns a variance of reflectance into one of the linear problem. */
  abstract void toFit(float[] variances);

  /** Scales a variance of the prior's shape, which is relative, to the unknowns. */
  abstract void toUnknowns(float[] variances);

  /** Writes the two shape terms towards which the prior pulls. */
  abstract void priorShape(double[] prior, float[] vol, float[] geo);

  /** Writes the prior's shape scaled to the observations, and a negative mark where 0 bounds it. */
  abstract void scaleShape(double[] prior, float[][] parameters, float[] bounded);

  /** Writes the weighted sum of squared residuals in reflectance. */
  abstract void squaredResiduals(float[][] parameters, float[] into);

  final float[] row() {
    return new float[stack.capacity];
  }

  /** Takes note of a new block, once its observations are final. */
  final void start() {
    loops.cover(stack.size);
    for (int i = 0; i < stack.size; i++) {
      sampling.count[i] = stack.count[i];
      varianceFactor[i] = factorByCount[stack.count[i]];
    }
  }

  /** Takes the weights and kernels of the next bands. */
  final void setKernels(float[][] weights, float[][] vol, float[][] geo, float[] offNadir) {
    stack.math.kernelMoments(weights, vol, geo, moments, stack.size);
    sampling.judge(offNadir);
  }

  /**
   * Fits one band, and says whether it deferred a pixel.
   *
   * @param givenWeights by pixel, the sum of the weights before the uncertainties entered; null
   *     without them
   */
  final boolean solve(
      float[][] weights, int band, double[] prior, float @Nullable [] givenWeights, FitBlock into) {
    loops.into(moments.mean).ratio(stack.sums[band], moments.weight);
    Moments observed = load(weights, stack.reflectance[band], into);
    loops
        .into(into.wodWhiteSky)
        .copy(sampling.wodWhiteSky)
        .into(into.wodNbar)
        .copy(sampling.wodNbar);
    loops.into(level).atLeast(observed.mean, (float) Noise.level(0));
    if (givenWeights != null) {
      loops.into(stated).ratio(givenWeights, moments.weight);
    }
    if (sampling.anyFull) {
      invertFully(prior, observed, into);
    }
    int all = judge(observed.mean, into);
    if ((all & MAGNITUDE) != 0) {
      scale(prior, observed, givenWeights != null, into);
    }
    return all < 0;
  }

  /** A free fit measures the noise; the noise then decides how hard the prior pulls on a second. */
  private void invertFully(double[] prior, Moments observed, FitBlock into) {
    Moments m = moments;
    float[] vol = into.parameters[1];
    float[] geo = into.parameters[2];
    loops.into(vol).crossTimes(m.geoGeo, m.withVol, m.volGeo, m.withGeo, sampling.perDeterminant);
    // Substituting back keeps the rounding in the direction that the observations do not see.
    loops.into(geo).substitute(m.withGeo, m.volGeo, vol, m.geoGeo);
    loops.into(freeSquares).lessDot(m.squares, vol, m.withVol, geo, m.withGeo).positive();
    loops.into(excess).line(-3 * maxMeanSquare, maxMeanSquare, sampling.count);
    toFit(excess);
    loops.into(excess).lessProduct(excess, freeSquares, sampling.scale);
    if (pulled || withSpread) {
      loops.into(variance).product(freeSquares, varianceFactor);
    }
    float[][] system = {m.volVol, m.geoGeo, m.withVol, m.withGeo, sampling.perDeterminant};
    if (pulled) {
      pull(prior, vol, geo);
      system = new float[][] {vv, gg, rv, rg, inverse};
    }
    if (nonNegative) {
      // For two unknowns, one sweep from the clipped solution reaches the constrained minimum.
      loops.into(held).positive(vol).sum(vol, -1, held).into(work).positive(geo);
      loops.into(geo).sum(geo, -1, work).into(held).plus(geo);
      loops.into(vol).substitute(system[2], m.volGeo, work, system[0]).positive();
      loops.into(geo).substitute(system[3], m.volGeo, vol, system[1]).positive();
    }
    loops.into(into.parameters[0]).lessDot(m.mean, vol, m.meanVol, geo, m.meanGeo);
    if (pulled || nonNegative || observed != m) {
      squaredResiduals(into.parameters, squares);
      storeQuality(squares, 3, observed, into);
    } else {
      storeQuality(freeSquares, 3, observed, into);
    }
    if (withSpread) {
      float[][][] spread = into.spread;
      if (stack.isUncertain()) {
        loops.into(work).ratio(stated, sampling.scale);
        toFit(work);
        loops.into(variance).larger(variance, work);
      }
      loops.into(work).product(variance, system[4]);
      loops.into(spread[1][1]).product(work, system[1]).into(spread[2][2]).product(work, system[0]);
      loops.into(spread[2][1]).product(work, m.volGeo).line(0, -1, spread[2][1]);
      loops.into(spread[0][0]).ratio(variance, m.weight);
      completeSpread(spread);
    }
  }

  private void pull(double[] prior, float[] vol, float[] geo) {
    Moments m = moments;
    priorShape(prior, rv, rg);
    loops.into(work).line(1, 0, level);
    toUnknowns(work);
    loops.into(work).ratio(variance, work);
    loops.into(vv).line(0, 1 / (volDeviation * volDeviation), work);
    loops.into(gg).line(0, 1 / (geoDeviation * geoDeviation), work);
    loops.into(rv).times(vv).plus(m.withVol).into(rg).times(gg).plus(m.withGeo);
    loops.into(vv).plus(m.volVol).into(gg).plus(m.geoGeo);
    loops.into(inverse).cross(vv, gg, m.volGeo, m.volGeo).reciprocal(inverse);
    loops.into(vol).crossTimes(gg, rv, m.volGeo, rg, inverse);
    loops.into(geo).substitute(rg, m.volGeo, vol, gg);
  }

  /** Writes the outcomes. Returns their union, with the sign bit alone for deferred pixels. */
  private int judge(float[] mean, FitBlock into) {
    float[] iso = into.parameters[0];
    int[] outcomes = into.outcomes;
    int size = stack.size;
    doubts.ofNegative(sampling.doubts, excess, mean, nonNegative ? iso : mean);
    if (nonNegative) {
      bits.move(held, outcomes, size);
      markConstrained(outcomes, size);
    } else {
      Arrays.fill(outcomes, 0, size, 0);
    }
    int all = 0;
    for (int i = doubts.next(0); i < size; i = doubts.next(i + 1)) {
      outcomes[i] = unusualOutcome(i, mean[i], !nonNegative || iso[i] >= 0);
      all |= outcomes[i] == DEFERRED ? Integer.MIN_VALUE : outcomes[i];
    }
    return all;
  }

  /** Replaces the bits of what the bounds held back. */
  private static void markConstrained(int[] outcomes, int size) {
    for (int i = 0; i < size; i++) {
      outcomes[i] = outcomes[i] >> 31 & CONSTRAINED;
    }
  }

  private int unusualOutcome(int i, float mean, boolean isoAllowed) {
    if (stack.count[i] == 0) {
      return MAGNITUDE;
    }
    if (sampling.rung[i] == DEFERRED || !Float.isFinite(moments.squares[i])) {
      return DEFERRED;
    }
    int negative = mean < 0 ? NEGATIVE : 0;
    if (sampling.rung[i] == MAGNITUDE) {
      return MAGNITUDE | negative;
    }
    if (excess[i] < 0) {
      return MAGNITUDE | POOR | negative;
    }
    // Few residuals can be small by luck, and then drown in the rounding of the moments.
    boolean drowned =
        stack.count[i] <= Sampling.FEW && freeSquares[i] < TRUSTED_RESIDUAL * moments.squares[i];
    return drowned || !isoAllowed ? DEFERRED : (held[i] < 0 ? CONSTRAINED : 0) | negative;
  }

  /** The magnitude inversion. Without observations it gives NaN throughout, as is right. */
  private void scale(double[] prior, Moments observed, boolean isStated, FitBlock into) {
    FitBlock result = sampling.anyFull ? scaled : into;
    scaleShape(prior, result.parameters, work);
    squaredResiduals(result.parameters, squares);
    int[] outcomes = into.outcomes;
    for (int i = 0, size = stack.size; i < size; i++) {
      int freedom = stack.count[i] - 1;
      variance[i] = freedom > 0 ? squares[i] * sampling.scale[i] / freedom : 0;
      if (outcomes[i] > 0 && (outcomes[i] & MAGNITUDE) != 0) {
        outcomes[i] |= (work[i] < 0 ? CONSTRAINED : 0) | (variance[i] > maxMeanSquare ? POOR : 0);
      }
    }
    storeQuality(squares, 1, observed, result);
    if (withSpread) {
      scaledSpread(observed, isStated, result.spread);
    }
    for (int i = 0, size = stack.size; i < size; i++) {
      if (outcomes[i] > 0 && (outcomes[i] & MAGNITUDE) != 0) {
        result.rmse[i] = stack.count[i] > 1 ? result.rmse[i] : Float.NaN;
        outcomes[i] = stack.count[i] > 0 ? outcomes[i] : Outcome.NO_RETRIEVAL.bit();
        if (result != into) {
          into.take(i, result);
        }
      }
    }
  }

  /**
   * The observations fix the reflectance at their mean geometry; the shape is as unsure as the
   * prior.
   */
  private void scaledSpread(Moments observed, boolean isStated, float[][][] spread) {
    float floor = (float) Noise.assumed(0);
    loops
        .into(work)
        .absolute(observed.mean)
        .line(floor, (float) Noise.assumed(1) - floor, work)
        .times(work);
    loops.into(spread[0][0]).larger(variance, isStated ? stated : work).over(sampling.count);
    toFit(spread[0][0]);
    loops.into(spread[2][1]).line(0, 0, level).into(work).line(1, 0, level);
    toUnknowns(work);
    loops.into(spread[1][1]).line(0, volDeviation * volDeviation, work);
    loops.into(spread[2][2]).line(0, geoDeviation * geoDeviation, work);
    completeSpread(spread);
  }

  private void storeQuality(float[] residuals, int unknowns, Moments observed, FitBlock into) {
    loops.into(into.rmse).rootOfRatio(residuals, sampling.scale, sampling.count, unknowns);
    if (withSpread) {
      // The root is NaN where the observations do not vary.
      loops
          .into(work)
          .product(observed.squares, sampling.scale)
          .line((float) -SurfaceFitter.NO_VARIATION, 1, work)
          .root();
      loops
          .into(into.r2)
          .ratio(residuals, observed.squares)
          .line(1, -1, into.r2)
          .sum(into.r2, 0, work);
    }
  }

  /**
   * From the shape's covariance and the variance at the mean geometry, which is independent of it.
   * Leaves standard deviations on the diagonal.
   */
  private void completeSpread(float[][][] spread) {
    Moments m = moments;
    loops.into(spread[1][0]).minusDot(m.meanVol, spread[1][1], m.meanGeo, spread[2][1]);
    loops.into(spread[2][0]).minusDot(m.meanVol, spread[2][1], m.meanGeo, spread[2][2]);
    loops
        .into(spread[0][0])
        .lessDot(spread[0][0], m.meanVol, spread[1][0], m.meanGeo, spread[2][0])
        .root();
    loops.into(spread[1][1]).root().into(spread[2][2]).root();
  }
}
