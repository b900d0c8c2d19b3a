package org.albedotoolbox.science.inversion;

/** The inner loops for a stock Java. */
final class LoopMath implements BlockMath {
  private final LoopAdmission admission;
  private final LoopKernels kernels;
  private final Loops loops = new Loops();

  /** The kernels about their means, times the weights. */
  private final float[][] weightedVol;

  private final float[][] weightedGeo;

  LoopMath(int observations, int capacity) {
    admission = new LoopAdmission(capacity);
    kernels = new LoopKernels(capacity);
    weightedVol = new float[observations][capacity];
    weightedGeo = new float[observations][capacity];
  }

  @Override
  public boolean readsAtAnyOffset() {
    return false;
  }

  @Override
  public void admit(Admission into, int observation, float weight) {
    admission.admit(into, observation, weight);
  }

  @Override
  public void rossLi(StackBlock stack, int group, int j, float[] vol, float[] geo, float[] phase) {
    float[] vza = stack.vza[group][j];
    float[] vaa = stack.vaa[group][j];
    kernels.rossLi(stack.sza[j], stack.saa[j], vza, vaa, vol, geo, phase, stack.size);
  }

  @Override
  public void sum(float[][] weights, float[][] values, int start, float[] into, int n) {
    loops.cover(n);
    loops.into(into).sumOfProducts(weights, values);
  }

  @Override
  public void kernelMoments(float[][] weights, float[][] vol, float[][] geo, Moments into, int n) {
    loops.cover(n);
    loops.into(into.weight).zero().plusAll(weights);
    loops.into(into.meanVol).sumOfProducts(weights, vol).over(into.weight);
    loops.into(into.meanGeo).sumOfProducts(weights, geo).over(into.weight);
    loops.into(into.volVol).zero().into(into.volGeo).zero().into(into.geoGeo).zero();
    for (int j = 0; j < weights.length; j++) {
      centre(weights[j], vol[j], into.meanVol, weightedVol[j], into.volVol, n);
      centre(weights[j], geo[j], into.meanGeo, weightedGeo[j], into.geoGeo, n);
      addCentred(weightedVol[j], geo[j], into.meanGeo, into.volGeo, n);
    }
  }

  @Override
  public void valueMoments(float[][] weights, float[][] values, int start, Moments into, int n) {
    loops.cover(n);
    loops.into(into.withVol).zero().into(into.withGeo).zero().into(into.squares).zero();
    float[] mean = into.mean;
    int j = 0;
    for (; j + 1 < weights.length; j += 2) {
      float[] first = values[j];
      float[] second = values[j + 1];
      addSquares(weights[j], first, weights[j + 1], second, mean, into.squares, n);
      addCentred(weightedVol[j], first, weightedVol[j + 1], second, mean, into.withVol, n);
      addCentred(weightedGeo[j], first, weightedGeo[j + 1], second, mean, into.withGeo, n);
    }
    if (j < weights.length) {
      addSquare(weights[j], values[j], mean, into.squares, n);
      addCentred(weightedVol[j], values[j], mean, into.withVol, n);
      addCentred(weightedGeo[j], values[j], mean, into.withGeo, n);
    }
  }

  private static void centre(
      float[] weight, float[] values, float[] mean, float[] weighted, float[] squares, int n) {
    for (int i = 0; i < n; i++) {
      float centred = values[i] - mean[i];
      float product = weight[i] * centred;
      weighted[i] = product;
      squares[i] += product * centred;
    }
  }

  private static void addSquare(float[] weight, float[] values, float[] mean, float[] sums, int n) {
    for (int i = 0; i < n; i++) {
      float centred = values[i] - mean[i];
      sums[i] += weight[i] * centred * centred;
    }
  }

  private static void addCentred(
      float[] factor, float[] values, float[] mean, float[] sums, int n) {
    for (int i = 0; i < n; i++) {
      sums[i] += factor[i] * (values[i] - mean[i]);
    }
  }

  private static void addSquares(
      float[] w0, float[] v0, float[] w1, float[] v1, float[] mean, float[] sums, int n) {
    for (int i = 0; i < n; i++) {
      float a = v0[i] - mean[i];
      float b = v1[i] - mean[i];
      sums[i] = sums[i] + w0[i] * a * a + w1[i] * b * b;
    }
  }

  private static void addCentred(
      float[] f0, float[] v0, float[] f1, float[] v1, float[] mean, float[] sums, int n) {
    for (int i = 0; i < n; i++) {
      sums[i] = sums[i] + f0[i] * (v0[i] - mean[i]) + f1[i] * (v1[i] - mean[i]);
    }
  }
}
