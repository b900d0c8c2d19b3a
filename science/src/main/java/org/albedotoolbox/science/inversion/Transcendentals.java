package org.albedotoolbox.science.inversion;

/**
 * The logarithm and exponential of arrays, in place, within 3e-7 and 2e-6 (relative). Java 17 does
 * not vectorise its own. Not thread-safe.
 */
final class Transcendentals {
  private static final float LN2 = (float) Math.log(2);
  private static final int ONE = Float.floatToRawIntBits(1);
  private static final int ROOT_OF_HALF = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final int MANTISSA_BITS = 23;
  private static final int LEAST_NORMAL = Float.floatToRawIntBits(Float.MIN_NORMAL);
  private static final int ROUNDER = Float.floatToRawIntBits(Polynomials.ROUNDER);
  private static final float LARGEST_POWER = 40;

  private final Bits bits;
  private final float[] powers;
  private final int[] words;
  private final int[] others;

  Transcendentals(int capacity) {
    bits = new Bits(capacity);
    powers = new float[capacity];
    words = new int[capacity];
    others = new int[capacity];
  }

  /** Gives 0 where the weight is 0, and elsewhere NaN for all but positive numbers. */
  void logarithm(float[] values, float[] weights, int n) {
    bits.move(values, words, n);
    bits.move(weights, others, n);
    oneWithoutWeight(words, others, n);
    split(words, others, n);
    bits.move(words, values, n);
    bits.move(others, powers, n);
    series(values, powers, n);
  }

  private static void oneWithoutWeight(int[] words, int[] weights, int n) {
    for (int i = 0; i < n; i++) {
      int used = -weights[i] >> 31;
      words[i] = (words[i] - ONE & used) + ONE;
    }
  }

  /**
   * Leaves the mantissas, and the exponents as floats with the rounder added. The exponent's bits
   * are all set, which is NaN, unless the number is positive, normal and finite.
   */
  private static void split(int[] words, int[] exponents, int n) {
    for (int i = 0; i < n; i++) {
      int word = words[i];
      int exponent = word - ROOT_OF_HALF >> MANTISSA_BITS;
      int undefined = (word | word - LEAST_NORMAL | word + LEAST_NORMAL) >> 31;
      words[i] = word - (exponent << MANTISSA_BITS);
      exponents[i] = exponent + ROUNDER | undefined;
    }
  }

  private static void series(float[] values, float[] exponents, int n) {
    // The series of 2 artanh z, for a mantissa between the roots of a half and of two.
    for (int i = 0; i < n; i++) {
      float z = (values[i] - 1) / (values[i] + 1);
      float u = z * z;
      values[i] =
          (((u * (2f / 7) + 2f / 5) * u + 2f / 3) * u + 2) * z
              + (exponents[i] - Polynomials.ROUNDER) * LN2;
    }
  }

  /** Saturates at 2 to the power of plus or minus 40, so that squares stay finite. */
  void exponential(float[] values, int n) {
    float[] whole = powers;
    for (int i = 0; i < n; i++) {
      values[i] = Math.max(-LARGEST_POWER, Math.min(LARGEST_POWER, values[i] * (1 / LN2)));
    }
    for (int i = 0; i < n; i++) {
      whole[i] = values[i] + Polynomials.ROUNDER;
      values[i] = (values[i] - (whole[i] - Polynomials.ROUNDER)) * LN2;
    }
    for (int i = 0; i < n; i++) {
      float x = values[i];
      values[i] =
          (((((x * (1f / 720) + 1f / 120) * x + 1f / 24) * x + 1f / 6) * x + 0.5f) * x + 1) * x + 1;
    }
    bits.move(whole, words, n);
    powersOfTwo(words, n);
    bits.move(words, whole, n);
    for (int i = 0; i < n; i++) {
      values[i] *= whole[i];
    }
  }

  private static void powersOfTwo(int[] words, int n) {
    for (int i = 0; i < n; i++) {
      words[i] = (words[i] - ROUNDER << MANTISSA_BITS) + ONE;
    }
  }
}
