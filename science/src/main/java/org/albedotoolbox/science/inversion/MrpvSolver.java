package org.albedotoolbox.science.inversion;

import java.util.Arrays;

/** MRPV in its logarithmic form, as {@link MrpvDesign} defines it. */
final class MrpvSolver extends BlockSolver {
  private final BlockTerms terms;
  private final Moments observed;
  private final float[][] hotSpotFactors;
  private final float[][] values;
  private final float[] work;
  private float[][] weights = new float[0][];
  private float[][] reflectance = new float[0][];

  MrpvSolver(
      Design design, InversionRules rules, StackBlock stack, BlockTerms terms, boolean withSpread) {

    super(design, rules, stack, withSpread);
    this.terms = terms;
    observed = new Moments(stack.capacity);
    hotSpotFactors = new float[stack.observations][stack.capacity];
    values = new float[stack.observations][stack.capacity];
    work = row();
  }

  /** A reflectance of zero or less leaves no finite moments, which defers the pixel. */
  @Override
  Moments load(float[][] bandWeights, float[][] bandReflectance, FitBlock into) {
    weights = bandWeights;
    reflectance = bandReflectance;
    int size = stack.size;
    loops.into(observed.mean).copy(moments.mean);
    stack.math.valueMoments(weights, reflectance, 0, observed, size);
    float[] mean = into.parameters[MrpvDesign.MEAN_REFLECTANCE];
    for (int i = 0; i < size; i++) {
      mean[i] = Math.min(observed.mean[i], (float) MrpvDesign.LARGEST_MEAN);
    }
    for (float[] covariance : into.spread[MrpvDesign.MEAN_REFLECTANCE]) {
      loops.into(covariance).line(0, 0, mean);
    }
    loops.into(work).line(1, -1, mean);
    for (int j = 0; j < values.length; j++) {
      loops.into(hotSpotFactors[j]).product(work, terms.hotSpot[j]).line(1, 1, hotSpotFactors[j]);
      loops.into(values[j]).ratio(reflectance[j], hotSpotFactors[j]);
      terms.transcendentals.logarithm(values[j], weights[j], size);
    }
    stack.math.sum(weights, values, 0, moments.mean, size);
    loops.into(moments.mean).over(moments.weight);
    stack.math.valueMoments(weights, values, 0, moments, size);
    return observed;
  }

  @Override
  void toFit(float[] variances) {
    loops.into(variances).over(level).over(level);
  }

  @Override
  void toUnknowns(float[] variances) {}

  @Override
  void priorShape(double[] prior, float[] vol, float[] geo) {
    Arrays.fill(vol, (float) prior[1]);
    Arrays.fill(geo, (float) prior[2]);
  }

  @Override
  void scaleShape(double[] prior, float[][] parameters, float[] bounded) {
    loops.into(parameters[0]).zero();
    loops
        .into(parameters[1])
        .line((float) prior[1], 0, level)
        .into(parameters[2])
        .line((float) prior[2], 0, level);
    predict(parameters);
    loops.into(bounded).zero();
    for (int j = 0; j < values.length; j++) {
      loops.into(work).product(weights[j], values[j]);
      loops
          .into(parameters[0])
          .plusProduct(work, reflectance[j])
          .into(bounded)
          .plusProduct(work, values[j]);
    }
    loops.into(parameters[0]).over(bounded);
    terms.transcendentals.logarithm(parameters[0], sampling.count, stack.size);
    loops.into(parameters[0]).sum(parameters[0], 0, level);
  }

  @Override
  void squaredResiduals(float[][] parameters, float[] into) {
    predict(parameters);
    loops.into(into).zero();
    for (int j = 0; j < values.length; j++) {
      // Weighting first keeps the square of a masked fill value from overflowing.
      loops.into(values[j]).sum(reflectance[j], -1, values[j]);
      loops.into(work).product(weights[j], values[j]).into(into).plusProduct(work, values[j]);
    }
  }

  /** Leaves the model's reflectance in {@link #values}. */
  private void predict(float[][] parameters) {
    for (int j = 0; j < values.length; j++) {
      loops
          .into(values[j])
          .dotPlus(parameters[1], terms.vol[j], parameters[2], terms.geo[j], 1, parameters[0]);
      terms.transcendentals.exponential(values[j], stack.size);
      loops.times(hotSpotFactors[j]);
    }
  }
}
