package org.albedotoolbox.science.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.albedotoolbox.science.brdf.BrdfModel;
import org.albedotoolbox.science.geometry.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Inverts a {@link StackBlock}: models of three kernels and MRPV on the fast path, everything else
 * pixel by pixel. Not thread-safe.
 */
public final class BlockInversion {
  /** A prior that differs from pixel to pixel. */
  @FunctionalInterface
  public interface Priors {
    /** Null where the pixel has none, and the fixed shape serves. */
    @Nullable Prior at(int band, int pixel);
  }

  private final StackBlock stack;
  private final List<Prior> fixed;
  private final SurfaceFitter fitter;

  private final BlockTerms terms;
  private final Loops loops = new Loops();
  private final @Nullable BlockSolver fast;
  private final @Nullable Outliers outliers;
  private final float[][] bandWeights;
  private final float[] givenWeights;
  private final float[] offNadir;

  /** The largest view zenith that is not oblique enough for a full inversion. */
  private final float nearNadir;

  private final List<Geometry> geometries = new ArrayList<>();
  private final int[] used;
  private final double[] values;
  private final double[] weights;
  private final double[] uncertainties;

  /**
   * @param fixed each band's prior where there is no other
   * @param withSpread whether covariances and R² are wanted
   */
  public BlockInversion(
      StackBlock stack,
      BrdfModel model,
      InversionRules rules,
      List<Prior> fixed,
      boolean rejectOutliers,
      boolean withSpread) {
    this.stack = stack;
    this.fixed = List.copyOf(fixed);
    int observations = stack.observations;
    fitter = new SurfaceFitter(model, rules);

    terms = new BlockTerms(stack, model);
    Design design = Design.of(model);
    if (design instanceof MrpvDesign) {
      fast = new MrpvSolver(design, rules, stack, terms, withSpread);
    } else {
      fast =
          model.isLinear() && design.unknowns() == 3
              ? new KernelSolver(design, rules, stack, withSpread)
              : null;
    }
    outliers = rejectOutliers ? new Outliers(stack) : null;
    bandWeights = stack.isUncertain() ? new float[observations][stack.capacity] : stack.weight;
    givenWeights = new float[stack.capacity];
    offNadir = new float[stack.capacity];
    nearNadir = rules.minViewZenith() > 0 ? Math.nextDown((float) rules.minViewZenith()) : -1;
    used = new int[observations];
    values = new double[observations];
    weights = new double[observations];
    uncertainties = new double[observations];
  }

  /**
   * Writes each band's fits and each pixel's number of outliers, which lose their weight in the
   * stack.
   */
  public void invert(@Nullable Priors priors, FitBlock[] into, int[] rejected) {
    BlockSolver solver = priors == null ? fast : null;
    terms.start();
    if (fast instanceof MrpvSolver) {
      stack.own();
    }
    if (outliers != null) {
      terms.computeRossLi(0);
      outliers.reject(terms.vol, terms.geo, terms.phase, rejected);
    }
    boolean deferred = solver == null || solveFast(solver, into);
    for (int pixel = 0; deferred && pixel < stack.size; pixel++) {
      int group = -1;
      for (int band = 0; band < stack.bands; band++) {
        if (solver == null || into[band].outcomes[pixel] == BlockSolver.DEFERRED) {
          if (group != stack.viewGroup(band)) {
            group = stack.viewGroup(band);
            gatherGeometries(group, pixel);
          }
          Prior own = priors == null ? null : priors.at(band, pixel);
          into[band].set(pixel, fitPlainly(band, pixel, own == null ? fixed.get(band) : own));
        }
      }
    }
    stack.forgetSums();
  }

  /** Returns whether any pixel was deferred. */
  private boolean solveFast(BlockSolver solver, FitBlock[] into) {
    int size = stack.size;
    boolean uncertain = stack.isUncertain();
    solver.start();
    loops.cover(size);
    if (uncertain) {
      loops.into(givenWeights).zero().plusAll(stack.weight);
    } else {
      stack.sum();
    }
    boolean deferred = false;
    for (int band = 0; band < stack.bands; band++) {
      if (stack.viewGroup(band) == band) {
        findOffNadir(band, size);
      }
      boolean ownKernels = stack.vol.length > 0;
      if (!ownKernels && stack.viewGroup(band) == band) {
        terms.compute(band);
      }
      for (int j = 0; uncertain && j < stack.observations; j++) {
        weigh(stack.weight[j], stack.uncertainty[band][j], bandWeights[j], size);
      }
      if (uncertain) {
        stack.math.sum(bandWeights, stack.reflectance[band], stack.start, stack.sums[band], size);
      }
      if (band == 0 || uncertain || ownKernels || stack.viewGroups > 1) {
        solver.setKernels(
            bandWeights,
            ownKernels ? stack.vol[band] : terms.vol,
            ownKernels ? stack.geo[band] : terms.geo,
            offNadir);
      }
      deferred |=
          solver.solve(
              bandWeights,
              band,
              fixed.get(band).parameters(),
              uncertain ? givenWeights : null,
              into[band]);
    }
    return deferred;
  }

  private void findOffNadir(int group, int size) {
    float[] sums = offNadir;
    float limit = nearNadir;
    Arrays.fill(sums, 0, size, 0);
    for (int j = 0; j < stack.observations; j++) {
      float[] zenith = stack.fromZero(stack.vza[group][j]);
      float[] weight = stack.weight[j];
      for (int i = 0; i < size; i++) {
        float beyond = zenith[i] - limit;
        sums[i] += (beyond + Math.abs(beyond)) * weight[i];
      }
    }
  }

  private static void weigh(float[] weight, float[] uncertainty, float[] into, int n) {
    for (int i = 0; i < n; i++) {
      into[i] = weight[i] / (uncertainty[i] * uncertainty[i] + Samples.LEAST_VARIANCE);
    }
  }

  private void gatherGeometries(int group, int pixel) {
    geometries.clear();
    for (int j = 0; j < stack.observations; j++) {
      if (stack.weight[j][pixel] > 0) {
        used[geometries.size()] = j;
        weights[geometries.size()] = stack.weight[j][pixel];
        geometries.add(stack.geometry(group, j, pixel));
      }
    }
    fitter.setGeometries(geometries);
  }

  private Fit fitPlainly(int band, int pixel, Prior prior) {
    for (int k = 0; k < geometries.size(); k++) {
      if (stack.vol.length > 0) {
        fitter.setKernels(k, stack.vol[band][used[k]][pixel], stack.geo[band][used[k]][pixel]);
      }
      values[k] = stack.reflectance[band][used[k]][stack.start + pixel];
      uncertainties[k] = stack.isUncertain() ? stack.uncertainty[band][used[k]][pixel] : 0;
    }
    return fitter.fit(values, weights, stack.isUncertain() ? uncertainties : null, prior);
  }
}
