package org.albedotoolbox.raster;

import java.nio.FloatBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Bands on one grid, computed or read when asked for. Files, SNAP products and the results of
 * operators are all rasters, so a chain pulls one window at a time through every step.
 */
public interface Raster {
  /** A name for messages: the file's, where there is one. */
  String name();

  Grid grid();

  List<Band> bands();

  /** The toolbox's own {@link Keys}, and the source's metadata with paths joined by slashes. */
  Map<String, String> metadata();

  Optional<Geolocation> geolocation();

  /**
   * Writes physical values, NaN where missing, into one caller-owned array for each name. The
   * window lies inside the grid. Thread-safe and repeatable: a pixel's value depends neither on the
   * window nor on the other bands asked for.
   */
  void read(Window window, List<String> names, float[][] into);

  /** Whether the samples lie in memory, so that many small reads cost no more than one large. */
  default boolean isResident() {
    return false;
  }

  /**
   * The samples of a window where they already lie in one array, row after row: a slice of that
   * array, which the caller must not write. Empty where they have to be read.
   */
  default Optional<FloatBuffer> lend(Window window, String name) {
    return Optional.empty();
  }

  default float[][] read(Window window, List<String> names) {
    float[][] samples = new float[names.size()][window.size()];
    read(window, names, samples);
    return samples;
  }

  default float[] read(Window window, String name) {
    return read(window, List.of(name))[0];
  }

  /** The raw bits of a flag band. Sources with more than 24 bits override this. */
  default int[] readBits(Window window, String name) {
    float[] samples = read(window, name);
    int[] bits = new int[samples.length];
    Arrays.setAll(bits, i -> (int) samples[i]);
    return bits;
  }

  default List<String> bandNames() {
    return bands().stream().map(Band::name).toList();
  }

  default Optional<Band> band(String name) {
    return bands().stream().filter(band -> band.name().equals(name)).findFirst();
  }

  default Optional<Instant> time() {
    return Optional.ofNullable(metadata().get(Keys.TIME)).map(Instant::parse);
  }
}
