package org.albedotoolbox.science.inversion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.albedotoolbox.science.inversion.Polynomials.O0;
import static org.albedotoolbox.science.inversion.Polynomials.O1;
import static org.albedotoolbox.science.inversion.Polynomials.O2;
import static org.albedotoolbox.science.inversion.Polynomials.O3;
import static org.albedotoolbox.science.inversion.Polynomials.O4;
import static org.albedotoolbox.science.inversion.Polynomials.O5;
import static org.albedotoolbox.science.inversion.Polynomials.PER_RIGHT_ANGLE;
import static org.albedotoolbox.science.inversion.Polynomials.PER_TURN;
import static org.albedotoolbox.science.inversion.Polynomials.QUARTER_PI;
import static org.albedotoolbox.science.inversion.Polynomials.R0;
import static org.albedotoolbox.science.inversion.Polynomials.R1;
import static org.albedotoolbox.science.inversion.Polynomials.R2;
import static org.albedotoolbox.science.inversion.Polynomials.R3;
import static org.albedotoolbox.science.inversion.Polynomials.R4;
import static org.albedotoolbox.science.inversion.Polynomials.R5;
import static org.albedotoolbox.science.inversion.Polynomials.ROUNDER;
import static org.albedotoolbox.science.inversion.Polynomials.S0;
import static org.albedotoolbox.science.inversion.Polynomials.S1;
import static org.albedotoolbox.science.inversion.Polynomials.S2;
import static org.albedotoolbox.science.inversion.Polynomials.S3;
import static org.albedotoolbox.science.inversion.Polynomials.S4;
import static org.albedotoolbox.science.inversion.VectorMath.SPECIES;
import static org.albedotoolbox.science.inversion.VectorMath.STEP;

import jdk.incubator.vector.FloatVector;

/** The kernels of {@link VectorMath}, after {@link LoopKernels}. */
final class VectorKernels {
  private final float[] sinSun;
  private final float[] cosSun;
  private final float[] sinView;
  private final float[] cosView;
  private final float[] half;

  VectorKernels(int capacity) {
    sinSun = new float[capacity];
    cosSun = new float[capacity];
    sinView = new float[capacity];
    cosView = new float[capacity];
    half = new float[capacity];
  }

  void rossLi(StackBlock stack, int group, int j, float[] vol, float[] geo, float[] phase) {
    int start = stack.start;
    int n = stack.size;
    sineAndCosine(stack.sza[j], start, sinSun, cosSun, n);
    sineAndCosine(stack.vza[group][j], start, sinView, cosView, n);
    halfAzimuthSquared(stack.saa[j], stack.vaa[group][j], start, half, n);
    rossThick(phase, vol, n);
    overlapCosine(geo, n);
    liSparse(phase, geo, n);
  }

  private static void sineAndCosine(
      float[] degrees, int start, float[] sine, float[] cosine, int n) {
    for (int i = 0; i < n; i += STEP) {
      FloatVector angle = fromArray(SPECIES, degrees, start + i);
      FloatVector x = angle.mul(PER_RIGHT_ANGLE);
      FloatVector u = x.mul(x);
      u.mul(S4).add(S3).mul(u).add(S2).mul(u).add(S1).mul(u).add(S0).mul(x).intoArray(sine, i);
      FloatVector y = angle.sub(90).mul(-PER_RIGHT_ANGLE);
      FloatVector v = y.mul(y);
      v.mul(S4).add(S3).mul(v).add(S2).mul(v).add(S1).mul(v).add(S0).mul(y).intoArray(cosine, i);
    }
  }

  private static void halfAzimuthSquared(float[] saa, float[] vaa, int start, float[] into, int n) {
    for (int i = 0; i < n; i += STEP) {
      FloatVector difference =
          fromArray(SPECIES, vaa, start + i).sub(fromArray(SPECIES, saa, start + i));
      FloatVector turns = difference.mul(PER_TURN).add(ROUNDER).sub(ROUNDER);
      FloatVector x = difference.sub(turns.mul(360)).mul(PER_RIGHT_ANGLE / 2);
      FloatVector u = x.mul(x);
      FloatVector sine = u.mul(S4).add(S3).mul(u).add(S2).mul(u).add(S1).mul(u).add(S0).mul(x);
      sine.mul(sine).intoArray(into, i);
    }
  }

  private void rossThick(float[] phase, float[] into, int n) {
    for (int i = 0; i < n; i += STEP) {
      FloatVector sun = fromArray(SPECIES, cosSun, i);
      FloatVector view = fromArray(SPECIES, cosView, i);
      FloatVector cosine =
          sun.mul(view)
              .add(
                  fromArray(SPECIES, sinSun, i)
                      .mul(fromArray(SPECIES, sinView, i))
                      .mul(fromArray(SPECIES, half, i).mul(-2).add(1)));
      cosine.intoArray(phase, i);
      FloatVector x = cosine.abs();
      FloatVector rest = x.sub(1).abs();
      FloatVector leaf =
          x.mul(R5)
              .add(R4)
              .mul(x)
              .add(R3)
              .mul(x)
              .add(R2)
              .mul(x)
              .add(R1)
              .mul(x)
              .add(R0)
              .mul(rest)
              .mul(rest.sqrt());
      x.mul(2 * QUARTER_PI).add(leaf).div(sun.add(view)).sub(QUARTER_PI).intoArray(into, i);
    }
  }

  /** Writes 1 - cos t. */
  private void overlapCosine(float[] into, int n) {
    FloatVector one = FloatVector.broadcast(SPECIES, 1);
    for (int i = 0; i < n; i += STEP) {
      FloatVector sun = fromArray(SPECIES, cosSun, i);
      FloatVector view = fromArray(SPECIES, cosView, i);
      FloatVector sunSine = fromArray(SPECIES, sinSun, i);
      FloatVector viewSine = fromArray(SPECIES, sinView, i);
      FloatVector squared = fromArray(SPECIES, half, i);
      FloatVector sines = sunSine.mul(viewSine);
      FloatVector apart = sunSine.mul(view).sub(sun.mul(viewSine));
      FloatVector across = sun.mul(view).add(sines.mul(one.sub(squared)));
      FloatVector distance = apart.mul(apart).add(sines.mul(squared).mul(4).mul(across));
      FloatVector rest = one.sub(distance.abs().sqrt().mul(2).div(sun.add(view)));
      rest.add(rest.abs()).mul(0.5f).intoArray(into, i);
    }
  }

  private void liSparse(float[] phase, float[] geo, int n) {
    FloatVector one = FloatVector.broadcast(SPECIES, 1);
    for (int i = 0; i < n; i += STEP) {
      FloatVector sun = fromArray(SPECIES, cosSun, i);
      FloatVector view = fromArray(SPECIES, cosView, i);
      FloatVector rest = fromArray(SPECIES, geo, i);
      FloatVector x = one.sub(rest);
      FloatVector overlap =
          x.mul(O5)
              .add(O4)
              .mul(x)
              .add(O3)
              .mul(x)
              .add(O2)
              .mul(x)
              .add(O1)
              .mul(x)
              .add(O0)
              .mul(rest)
              .mul(rest.sqrt());
      overlap
          .sub(one)
          .mul(sun.add(view))
          .add(fromArray(SPECIES, phase, i).add(one).mul(0.5f))
          .div(sun.mul(view))
          .intoArray(geo, i);
    }
  }
}
