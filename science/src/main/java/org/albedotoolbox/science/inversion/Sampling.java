package org.albedotoolbox.science.inversion;

import java.util.Arrays;
import java.util.List;

/** How well the geometries of each pixel of a block fix a shape, from the kernels' moments. */
final class Sampling {
  /** With so few observations the residual can be small by luck. */
  static final int FEW = 5;

  private static final int UNKNOWNS = 3;

  /** Beyond these, single precision no longer gives albedo to 1e-5. */
  private static final float TRUSTED_WOD = 10;

  private static final float TRUSTED_INDEPENDENCE = 1e-3f;

  /** Draws a limit in, so that its rounding to a float decides nothing. */
  private static final double CLEARLY = 0.999;

  /** By pixel: the observations, and what scales their weights to a mean of 1. */
  final float[] count;

  final float[] scale;
  final float[] perDeterminant;
  final float[] wodWhiteSky;
  final float[] wodNbar;

  /** By pixel: 0 for a full inversion, the bit of a magnitude inversion, or deferred. */
  final int[] rung;

  /** The pixels whose sampling raises a question. */
  final Doubts doubts;

  /** Whether any pixel may have a full inversion. */
  boolean anyFull;

  private final InversionRules rules;
  private final StackBlock stack;
  private final Moments moments;
  private final double[] whiteSky;
  private final double[] nadir;
  private final Loops loops = new Loops();
  private final float[] vol;
  private final float[] geo;
  private final float[] work;

  Sampling(Design design, InversionRules rules, StackBlock stack, Moments moments) {
    this.rules = rules;
    this.stack = stack;
    this.moments = moments;
    whiteSky = design.whiteSkyTerms();
    design.setGeometries(List.of(Design.NADIR_VIEW));
    nadir = design.terms(0).clone();
    count = new float[stack.capacity];
    scale = new float[stack.capacity];
    perDeterminant = new float[stack.capacity];
    wodWhiteSky = new float[stack.capacity];
    wodNbar = new float[stack.capacity];
    rung = new int[stack.capacity];
    doubts = new Doubts(stack.capacity);
    vol = new float[stack.capacity];
    geo = new float[stack.capacity];
    work = new float[stack.capacity];
  }

  /**
   * The judgement holds for every band with the same weights and kernels.
   *
   * @param offNadir by pixel, above 0 where a view is as oblique as the rules ask
   */
  void judge(float[] offNadir) {
    Moments m = moments;
    loops.cover(stack.size);
    loops.into(scale).ratio(count, m.weight);
    if (stack.observations < UNKNOWNS) {
      scaleAll();
      return;
    }
    loops
        .into(perDeterminant)
        .cross(m.volVol, m.geoGeo, m.volGeo, m.volGeo)
        .reciprocal(perDeterminant);
    wod(whiteSky, wodWhiteSky);
    wod(nadir, wodNbar);
    loops.into(work).product(m.volVol, m.geoGeo).times(perDeterminant);
    int size = stack.size;
    boolean scaledOnly = rules.priorUse() == InversionRules.PriorUse.MAGNITUDE;
    doubts
        .clear(size)
        .below(count, scaledOnly ? Float.MAX_VALUE : Math.max(FEW + 1, rules.minObservations()))
        .above(wodWhiteSky, CLEARLY * Math.min(TRUSTED_WOD, rules.maxWodWhiteSky()))
        .above(wodNbar, CLEARLY * rules.maxWodNbar())
        .above(work, CLEARLY / TRUSTED_INDEPENDENCE)
        .below(perDeterminant, Float.MIN_NORMAL)
        .below(offNadir, Float.MIN_NORMAL);
    Arrays.fill(rung, 0, size, 0);
    int scaled = 0;
    for (int i = doubts.next(0); i < size; i = doubts.next(i + 1)) {
      rung[i] = rungAt(i, work[i], offNadir[i] > 0);
      doubts.set(i, rung[i] != 0 || stack.count[i] <= FEW);
      scaled += rung[i] == BlockSolver.MAGNITUDE ? 1 : 0;
    }
    anyFull = scaled < size;
  }

  /** A single scene or a pair fixes no shape anywhere. */
  private void scaleAll() {
    Arrays.fill(wodWhiteSky, Float.NaN);
    Arrays.fill(wodNbar, Float.NaN);
    Arrays.fill(rung, BlockSolver.MAGNITUDE);
    doubts.clear(stack.size).below(count, UNKNOWNS);
    anyFull = false;
  }

  private int rungAt(int i, float dependence, boolean oblique) {
    int n = stack.count[i];
    if (!(n >= UNKNOWNS && wodWhiteSky[i] < SurfaceFitter.LARGEST_WOD && perDeterminant[i] > 0)) {
      wodWhiteSky[i] = Float.NaN;
      wodNbar[i] = Float.NaN;
    }
    if (!rules.samplingSuffices(n, wodWhiteSky[i], wodNbar[i], oblique ? 90 : -1)) {
      return BlockSolver.MAGNITUDE;
    }
    boolean delicate =
        n == UNKNOWNS || wodWhiteSky[i] > TRUSTED_WOD || dependence > 1 / TRUSTED_INDEPENDENCE;
    return delicate ? BlockSolver.DEFERRED : 0;
  }

  private void wod(double[] terms, float[] into) {
    Moments m = moments;
    loops.into(vol).line((float) terms[1], -1, m.meanVol);
    loops.into(geo).line((float) terms[2], -1, m.meanGeo);
    loops.into(work).cross(m.geoGeo, vol, m.volGeo, geo);
    loops.into(into).cross(m.volVol, geo, m.volGeo, vol).dot(into, geo, work, vol);
    loops.times(perDeterminant).times(m.weight).line(1, 1, into).over(count).root();
  }
}
