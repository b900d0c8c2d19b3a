package org.albedotoolbox.science.inversion;

/** Linear models of three parameters, whose every result follows from the moments. */
final class KernelSolver extends BlockSolver {
  private final float[] first;
  private final float[] second;
  private final float[] third;

  KernelSolver(Design design, InversionRules rules, StackBlock stack, boolean withSpread) {
    super(design, rules, stack, withSpread);
    first = row();
    second = row();
    third = row();
  }

  @Override
  Moments load(float[][] weights, float[][] reflectance, FitBlock into) {
    stack.math.valueMoments(weights, reflectance, stack.start, moments, stack.size);
    return moments;
  }

  @Override
  void toFit(float[] variances) {}

  @Override
  void toUnknowns(float[] variances) {
    loops.into(variances).times(level).times(level);
  }

  @Override
  void priorShape(double[] prior, float[] vol, float[] geo) {
    magnitude(prior, geo);
    if (nonNegative) {
      loops.into(geo).positive();
    }
    loops.into(vol).line(0, (float) (prior[1] / prior[0]), geo);
    loops.into(geo).line(0, (float) (prior[2] / prior[0]), geo);
  }

  @Override
  void scaleShape(double[] prior, float[][] parameters, float[] bounded) {
    float[] iso = parameters[0];
    magnitude(prior, iso);
    loops.into(bounded).zero();
    if (nonNegative) {
      loops.copy(iso).into(iso).positive();
    }
    loops.into(parameters[1]).line(0, (float) (prior[1] / prior[0]), iso);
    loops.into(parameters[2]).line(0, (float) (prior[2] / prior[0]), iso);
  }

  @Override
  void squaredResiduals(float[][] parameters, float[] into) {
    Moments m = moments;
    float[] vol = parameters[1];
    float[] geo = parameters[2];
    loops.into(first).dotPlus(vol, m.volVol, geo, m.volGeo, -2, m.withVol);
    loops.into(second).dotPlus(vol, m.volGeo, geo, m.geoGeo, -2, m.withGeo);
    loops.into(into).dotPlus(vol, first, geo, second, 1, m.squares).positive();
    loops
        .into(first)
        .dotPlus(vol, m.meanVol, geo, m.meanGeo, 1, parameters[0])
        .sum(first, -1, m.mean)
        .times(first);
    loops.into(into).plusProduct(first, m.weight);
  }

  /** The isotropic weight of the prior's shape scaled to the observations. */
  private void magnitude(double[] prior, float[] into) {
    Moments m = moments;
    float vol = (float) (prior[1] / prior[0]);
    float geo = (float) (prior[2] / prior[0]);
    loops.into(first).line(1, vol, m.meanVol).sum(first, geo, m.meanGeo);
    loops.into(second).product(first, m.weight);
    loops.into(into).product(second, m.mean).sum(into, vol, m.withVol).sum(into, geo, m.withGeo);
    loops
        .into(third)
        .product(second, first)
        .sum(third, vol * vol, m.volVol)
        .sum(third, 2 * vol * geo, m.volGeo)
        .sum(third, geo * geo, m.geoGeo);
    loops.into(into).over(third);
  }
}
