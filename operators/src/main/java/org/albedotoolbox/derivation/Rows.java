package org.albedotoolbox.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.albedotoolbox.memory.SpareArrays;

/**
 * Arrays with a value for each pixel of a run. The next run gets the same ones, which are still in
 * the processor's cache. Not thread-safe.
 */
final class Rows {
  static final float[] NONE = new float[0];

  final int size;
  private final List<float[]> arrays = new ArrayList<>();
  private int taken;

  Rows(int size) {
    this.size = size;
  }

  /** An array that the caller must fill. */
  float[] next() {
    if (taken == arrays.size()) {
      arrays.add(new float[size]);
    }
    assert SpareArrays.spoil(arrays.get(taken));
    return arrays.get(taken++);
  }

  float[] filled(float value) {
    float[] row = next();
    Arrays.fill(row, value);
    return row;
  }

  float[] copyOf(float[] samples, int start) {
    float[] row = next();
    System.arraycopy(samples, start, row, 0, size);
    return row;
  }

  /** Takes back all the arrays that the step took. */
  void within(Runnable step) {
    int before = taken;
    step.run();
    taken = before;
  }
}
