package org.albedotoolbox.science.inversion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.albedotoolbox.science.inversion.VectorMath.SPECIES;
import static org.albedotoolbox.science.inversion.VectorMath.STEP;

import jdk.incubator.vector.FloatVector;

/** The sums over the observations of {@link VectorMath}. */
final class VectorMoments {
  private final float[] zeros;
  private final Loops loops = new Loops();
  private final float[][] weightedVol;
  private final float[][] weightedGeo;

  VectorMoments(int observations, int capacity) {
    zeros = new float[capacity];
    weightedVol = new float[observations][capacity];
    weightedGeo = new float[observations][capacity];
  }

  void sum(float[][] weights, float[][] values, int start, float[] into, int n) {
    if (weights.length == 0) {
      System.arraycopy(zeros, 0, into, 0, n);
    }
    for (int j = 0; j < weights.length; j += 4) {
      addFourProducts(weights, values, j, start, into, n);
    }
  }

  void ofKernels(float[][] weights, float[][] vol, float[][] geo, Moments into, int n) {
    loops.cover(n);
    loops.into(into.weight).zero().plusAll(weights);
    sum(weights, vol, 0, into.meanVol, n);
    sum(weights, geo, 0, into.meanGeo, n);
    loops.into(into.meanVol).over(into.weight).into(into.meanGeo).over(into.weight);
    loops.into(into.volVol).zero().into(into.volGeo).zero().into(into.geoGeo).zero();
    for (int j = 0; j < weights.length; j++) {
      addKernels(weights[j], vol[j], geo[j], weightedVol[j], weightedGeo[j], into, n);
    }
  }

  void ofValues(float[][] weights, float[][] values, int start, Moments into, int n) {
    loops.cover(n);
    loops.into(into.withVol).zero().into(into.withGeo).zero().into(into.squares).zero();
    for (int j = 0; j < weights.length; j += 2) {
      addValues(weights, values, j, start, into, n);
    }
  }

  private void addFourProducts(
      float[][] weights, float[][] values, int j, int start, float[] sums, int n) {
    float[] before = j == 0 ? zeros : sums;
    float[] w0 = weights[j];
    float[] v0 = values[j];
    float[] w1 = orZeros(weights, j + 1);
    float[] v1 = orLast(values, j + 1);
    float[] w2 = orZeros(weights, j + 2);
    float[] v2 = orLast(values, j + 2);
    float[] w3 = orZeros(weights, j + 3);
    float[] v3 = orLast(values, j + 3);
    for (int i = 0; i < n; i += STEP) {
      fromArray(SPECIES, before, i)
          .add(fromArray(SPECIES, w0, i).mul(fromArray(SPECIES, v0, start + i)))
          .add(fromArray(SPECIES, w1, i).mul(fromArray(SPECIES, v1, start + i)))
          .add(fromArray(SPECIES, w2, i).mul(fromArray(SPECIES, v2, start + i)))
          .add(fromArray(SPECIES, w3, i).mul(fromArray(SPECIES, v3, start + i)))
          .intoArray(sums, i);
    }
  }

  private static void addKernels(
      float[] weights,
      float[] vol,
      float[] geo,
      float[] weightedVol,
      float[] weightedGeo,
      Moments into,
      int n) {
    float[] meanVol = into.meanVol;
    float[] meanGeo = into.meanGeo;
    float[] volVol = into.volVol;
    float[] volGeo = into.volGeo;
    float[] geoGeo = into.geoGeo;
    for (int i = 0; i < n; i += STEP) {
      FloatVector weight = fromArray(SPECIES, weights, i);
      FloatVector v = fromArray(SPECIES, vol, i).sub(fromArray(SPECIES, meanVol, i));
      FloatVector g = fromArray(SPECIES, geo, i).sub(fromArray(SPECIES, meanGeo, i));
      FloatVector wv = weight.mul(v);
      FloatVector wg = weight.mul(g);
      wv.intoArray(weightedVol, i);
      wg.intoArray(weightedGeo, i);
      fromArray(SPECIES, volVol, i).add(wv.mul(v)).intoArray(volVol, i);
      fromArray(SPECIES, volGeo, i).add(wv.mul(g)).intoArray(volGeo, i);
      fromArray(SPECIES, geoGeo, i).add(wg.mul(g)).intoArray(geoGeo, i);
    }
  }

  /** Two observations to a pass. */
  private void addValues(
      float[][] weights, float[][] values, int j, int start, Moments into, int n) {
    float[] w0 = weights[j];
    float[] r0 = values[j];
    float[] v0 = weightedVol[j];
    float[] g0 = weightedGeo[j];
    float[] w1 = orZeros(weights, j + 1);
    float[] r1 = orLast(values, j + 1);
    float[] v1 = orZeros(weightedVol, j + 1);
    float[] g1 = orZeros(weightedGeo, j + 1);
    float[] means = into.mean;
    float[] squares = into.squares;
    float[] withVol = into.withVol;
    float[] withGeo = into.withGeo;
    for (int i = 0; i < n; i += STEP) {
      FloatVector mean = fromArray(SPECIES, means, i);
      FloatVector a = fromArray(SPECIES, r0, start + i).sub(mean);
      FloatVector b = fromArray(SPECIES, r1, start + i).sub(mean);
      fromArray(SPECIES, squares, i)
          .add(fromArray(SPECIES, w0, i).mul(a).mul(a))
          .add(fromArray(SPECIES, w1, i).mul(b).mul(b))
          .intoArray(squares, i);
      fromArray(SPECIES, withVol, i)
          .add(fromArray(SPECIES, v0, i).mul(a))
          .add(fromArray(SPECIES, v1, i).mul(b))
          .intoArray(withVol, i);
      fromArray(SPECIES, withGeo, i)
          .add(fromArray(SPECIES, g0, i).mul(a))
          .add(fromArray(SPECIES, g1, i).mul(b))
          .intoArray(withGeo, i);
    }
  }

  /** Observations without weight fill the last pass. */
  private float[] orZeros(float[][] weights, int j) {
    return j < weights.length ? weights[j] : zeros;
  }

  private static float[] orLast(float[][] values, int j) {
    return values[Math.min(j, values.length - 1)];
  }
}
