package org.albedotoolbox.science.inversion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.albedotoolbox.science.inversion.Admission.LARGEST_AZIMUTH;
import static org.albedotoolbox.science.inversion.Admission.LARGEST_FLAGS;
import static org.albedotoolbox.science.inversion.Admission.LARGEST_ZENITH;
import static org.albedotoolbox.science.inversion.Admission.LIFT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link LoopMath} on the Vector API, operation for operation, in fewer passes. Loops run on to the
 * end of the last vector, for which a {@link StackBlock}'s arrays have room.
 *
 * <p>A vector that crosses a call which is not inlined becomes an object, and in a large caller the
 * compiler inlines the API's own methods only. So no helper here takes or returns a vector.
 */
final class VectorMath implements BlockMath {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > StackBlock.LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  static final int STEP = SPECIES.length();

  private static final VectorSpecies<Integer> WORDS = SPECIES.withLanes(int.class);

  private final VectorKernels kernels;
  private final VectorMoments moments;

  VectorMath(int observations, int capacity) {
    if (STEP < 4) {
      throw new UnsupportedOperationException("this processor has no vectors to speak of");
    }
    kernels = new VectorKernels(capacity);
    moments = new VectorMoments(observations, capacity);
  }

  @Override
  public boolean readsAtAnyOffset() {
    return true;
  }

  @Override
  public void admit(Admission into, int j, float weight) {
    doubtAngles(into.stack, j, into.doubts.values);
    weigh(into, j, weight);
  }

  @Override
  public void rossLi(StackBlock stack, int group, int j, float[] vol, float[] geo, float[] phase) {
    kernels.rossLi(stack, group, j, vol, geo, phase);
  }

  @Override
  public void sum(float[][] weights, float[][] values, int start, float[] into, int n) {
    moments.sum(weights, values, start, into, n);
  }

  @Override
  public void kernelMoments(float[][] weights, float[][] vol, float[][] geo, Moments into, int n) {
    moments.ofKernels(weights, vol, geo, into, n);
  }

  @Override
  public void valueMoments(float[][] weights, float[][] values, int start, Moments into, int n) {
    moments.ofValues(weights, values, start, into, n);
  }

  private static void doubtAngles(StackBlock stack, int j, float[] doubts) {
    float[] sza = stack.sza[j];
    float[] saa = stack.saa[j];
    float[] vza = stack.vza[0][j];
    float[] vaa = stack.vaa[0][j];
    float[] flags = stack.flags[j];
    int start = stack.start;
    for (int i = 0, n = stack.size; i < n; i += STEP) {
      FloatVector a = fromArray(SPECIES, sza, start + i);
      FloatVector b = fromArray(SPECIES, vza, start + i);
      FloatVector c = fromArray(SPECIES, flags, start + i);
      FloatVector sun = a.mul(a.sub(LARGEST_ZENITH));
      FloatVector view = b.mul(b.sub(LARGEST_ZENITH));
      FloatVector word = c.mul(c.sub(LARGEST_FLAGS));
      FloatVector sunTurn = fromArray(SPECIES, saa, start + i).abs().sub(LARGEST_AZIMUTH);
      FloatVector viewTurn = fromArray(SPECIES, vaa, start + i).abs().sub(LARGEST_AZIMUTH);
      fromArray(SPECIES, doubts, i)
          .add(sun.abs().add(sun))
          .add(view.abs().add(view))
          .add(word.abs().add(word))
          .add(sunTurn.abs().add(sunTurn))
          .add(viewTurn.abs().add(viewTurn))
          .intoArray(doubts, i);
    }
  }

  private static void weigh(Admission into, int j, float weight) {
    StackBlock stack = into.stack;
    float[] flags = stack.flags[j];
    float[] weights = stack.weight[j];
    int[] count = stack.count;
    int[] kept = into.kept;
    int[] seen = into.seen;
    int unusable = into.unusable;
    int weightBits = Float.floatToRawIntBits(weight);
    int start = stack.start;
    for (int i = 0, n = stack.size; i < n; i += STEP) {
      IntVector word =
          fromArray(SPECIES, flags, start + i).add(LIFT).reinterpretAsInts().and(LARGEST_FLAGS);
      IntVector usable = word.and(unusable).sub(1).lanewise(VectorOperators.ASHR, 31);
      usable.and(weightBits).reinterpretAsFloats().intoArray(weights, i);
      IntVector.fromArray(WORDS, count, i).sub(usable).intoArray(count, i);
      IntVector.fromArray(WORDS, kept, i).or(word.and(usable)).intoArray(kept, i);
      IntVector.fromArray(WORDS, seen, i).or(word).intoArray(seen, i);
    }
  }
}
