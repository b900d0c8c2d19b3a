package org.albedotoolbox.science.inversion;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class BlockMathTest {
  /** The build runs this class a second time, with the module. */
  @Test
  public void theVectorApiGivesTheSameBitsAsTheLoops() {
    assumeTrue(
        "Java was started without the Vector API",
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    StackBlock stack = BlockInversionTest.stack(false, false);
    for (int observations : new int[] {1, 2, 7, 16}) {
      BlockMath vector = new MathChoice(observations, stack.capacity).next(0);
      assertEquals("VectorMath", vector.getClass().getSimpleName());
      List<float[]> expected =
          results(new LoopMath(observations, stack.capacity), stack, observations);
      List<float[]> actual = results(vector, stack, observations);
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(
            "array " + i,
            -1,
            Arrays.mismatch(expected.get(i), 0, stack.size, actual.get(i), 0, stack.size));
      }
    }
  }

  @Test
  public void logarithmAndExponentialMatchTheLibrary() {
    int n = 4001;
    float[] ones = new float[n];
    float[] powers = new float[n];
    Arrays.fill(ones, 1);
    IntStream.range(0, n).forEach(i -> powers[i] = (i - 2000) / 200f);
    Transcendentals functions = new Transcendentals(n);
    float[] exponentials = powers.clone();
    functions.exponential(exponentials, n);
    float[] logarithms = exponentials.clone();
    functions.logarithm(logarithms, ones, n);
    for (int i = 0; i < n; i++) {
      assertEquals(1, exponentials[i] / Math.exp(powers[i]), 2e-6);
      assertEquals(Math.log(exponentials[i]), logarithms[i], 2e-7 + Math.ulp(powers[i]));
    }
  }

  @Test
  public void theLogarithmIsNanWhereUndefinedAndZeroWithoutWeight() {
    float[] values = {0, -0f, -0.2f, Float.NaN, Float.POSITIVE_INFINITY, -1, Float.NaN};
    new Transcendentals(7).logarithm(values, new float[] {1, 1, 1, 1, 1, 0, 0}, 7);
    assertArrayEquals(
        new float[] {Float.NaN, Float.NaN, Float.NaN, Float.NaN, Float.NaN, 0, 0}, values, 0);
  }

  private static List<float[]> results(BlockMath math, StackBlock stack, int observations) {
    float[][] vol = new float[observations][stack.capacity];
    float[][] geo = new float[observations][stack.capacity];
    float[][] phase = new float[observations][stack.capacity];
    for (int j = 0; j < observations; j++) {
      math.rossLi(stack, 0, j, vol[j], geo[j], phase[j]);
    }
    float[][] weights = Arrays.copyOf(stack.weight, observations);
    Moments m = new Moments(stack.capacity);
    math.kernelMoments(weights, vol, geo, m, stack.size);
    float[][] values = Arrays.copyOf(stack.reflectance[0], observations);
    math.sum(weights, values, 0, m.mean, stack.size);
    IntStream.range(0, stack.size).forEach(i -> m.mean[i] /= m.weight[i]);
    math.valueMoments(weights, values, 0, m, stack.size);
    float[][] moments = {
      m.weight, m.meanVol, m.meanGeo, m.volVol, m.volGeo, m.geoGeo, m.mean, m.withVol, m.withGeo,
      m.squares
    };
    return Stream.of(vol, geo, phase, moments).flatMap(Stream::of).toList();
  }
}
