package org.albedotoolbox.memory;

import java.util.Arrays;
import java.util.function.Consumer;

/** Each thread's arrays for the samples of a window, kept as a {@link Spare}. */
public final class SpareArrays {
  private final Spare<float[][]> spare = new Spare<>();

  /** Lends that many arrays of exactly that length, with any contents, until the work is done. */
  public void lend(int count, int length, Consumer<float[][]> work) {
    float[][] kept = spare.take().orElse(new float[0][]);
    float[][] arrays = new float[count][];
    Arrays.setAll(
        arrays, i -> i < kept.length && kept[i].length == length ? kept[i] : new float[length]);
    assert Arrays.stream(arrays).allMatch(SpareArrays::spoil);
    work.accept(arrays);
    spare.keep(arrays);
  }

  /** For an assertion, so that tests show up code that takes a used array for a cleared one. */
  public static boolean spoil(float[] array) {
    Arrays.fill(array, 1234.5f);
    return true;
  }
}
