package org.albedotoolbox.science.inversion;

/**
 * Copies short pieces of many large arrays. One after the other, each piece would wait for memory
 * alone. Reading a number from each cache line of four at once overlaps the waits, and takes a
 * third off the time. Not thread-safe.
 */
final class LayerCopier {
  private static final int FLOATS_IN_LINE = 16;
  private static final int TOGETHER = 4;

  /** Kept so that the compiler cannot drop the reads. */
  private int touched;

  /** A source may be its own target, and is then left as it is. */
  void copy(float[][] sources, int start, float[][] targets, int size) {
    for (int j = 0; j < sources.length; j++) {
      if (sources[j] != targets[j]) {
        if (j % TOGETHER == 0 && j + TOGETHER <= sources.length) {
          touch(sources[j], sources[j + 1], sources[j + 2], sources[j + 3], start, start + size);
        }
        System.arraycopy(sources[j], start, targets[j], 0, size);
      }
    }
  }

  private void touch(float[] a, float[] b, float[] c, float[] d, int from, int to) {
    int bits = 0;
    for (int i = from; i < to; i += FLOATS_IN_LINE) {
      bits |=
          Float.floatToRawIntBits(a[i])
              | Float.floatToRawIntBits(b[i])
              | Float.floatToRawIntBits(c[i])
              | Float.floatToRawIntBits(d[i]);
    }
    touched |= bits;
  }
}
