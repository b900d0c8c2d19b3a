package org.albedotoolbox.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;

/**
 * Catches wrong units from a few patches of an observation. That waits for the first pixel to be
 * read, as the input may itself be costly to compute.
 */
final class Plausibility extends DerivedRaster {
  private static final int PATCH = 24;
  private static final int TILE_STEP = 32;

  /** The patches' places, in eighths of the width and height. */
  private static final int[][] PLACES = {
    {4, 4}, {2, 2}, {6, 2}, {2, 6}, {6, 6}, {4, 1}, {1, 4}, {7, 4}, {4, 7}, {0, 0}, {8, 0}, {0, 8},
    {8, 8}
  };

  private static final int ENOUGH_PIXELS = 1000;
  private static final double MOST_REFLECTANCE = 2;
  private static final double LEAST_REFLECTANCE = 0.001;

  /** Under a lower sun, at-sensor reflectance can be anything. */
  private static final double LOW_SUN = 85;

  private final Raster raster;
  private final Environment environment;
  private final Runnable survey;
  private volatile boolean checked;

  /** The survey is run once too. */
  Plausibility(Raster raster, Environment environment, Runnable survey) {
    super(raster, raster.bands(), raster.metadata());
    this.raster = raster;
    this.environment = environment;
    this.survey = survey;
  }

  @Override
  public void read(Window window, List<String> names, float[][] into) {
    if (!checked) {
      checkOnce();
    }
    raster.read(window, names, into);
  }

  private synchronized void checkOnce() {
    if (checked) {
      return;
    }
    Observation observation = new Observation(raster);
    List<String> names =
        new ArrayList<>(List.of(BandNames.SZA, BandNames.VZA, BandNames.SAA, BandNames.VAA));
    observation.spectralBands().forEach(band -> names.add(observation.reflectanceName(band)));
    List<float[]> pixels = sample(names);
    if (!pixels.isEmpty()) {
      checkAngles(pixels);
      List<float[]> sunlit = pixels.stream().filter(pixel -> pixel[0] < LOW_SUN).toList();
      double[] medians =
          IntStream.range(4, sunlit.isEmpty() ? 0 : names.size())
              .mapToDouble(
                  band ->
                      sunlit.stream()
                          .mapToDouble(pixel -> pixel[band])
                          .sorted()
                          .toArray()[sunlit.size() / 2])
              .toArray();
      checkReflectance(names.subList(4, names.size()), medians, observation.isSurface());
    }
    survey.run();
    checked = true;
  }

  /** Pixels that have every value. */
  private List<float[]> sample(List<String> names) {
    Window bounds = raster.grid().bounds();
    List<float[]> pixels = new ArrayList<>();
    for (int place = 0; place < PLACES.length && pixels.size() < ENOUGH_PIXELS; place++) {
      Window patch =
          new Window(
                  start(bounds.width(), PLACES[place][0]),
                  start(bounds.height(), PLACES[place][1]),
                  PATCH,
                  PATCH)
              .intersect(bounds);
      float[][] samples = raster.read(patch, names);
      for (int i = 0; i < patch.size(); i++) {
        float[] pixel = new float[names.size()];
        float sum = 0;
        for (int band = 0; band < pixel.length; band++) {
          pixel[band] = samples[band][i];
          sum += pixel[band];
        }
        if (!Float.isNaN(sum)) {
          pixels.add(pixel);
        }
      }
    }
    return pixels;
  }

  /** In a large scene a patch stays inside one of the source's tiles, which are read whole. */
  private static int start(int length, int eighths) {
    int start = (length - PATCH) * eighths / 8;
    return length < 16 * TILE_STEP ? start : start - start % TILE_STEP;
  }

  private void checkAngles(List<float[]> pixels) {
    double[] largest =
        IntStream.range(0, 4)
            .mapToDouble(
                angle ->
                    pixels.stream()
                        .mapToDouble(pixel -> Math.abs(pixel[angle]))
                        .max()
                        .orElseThrow())
            .toArray();
    if (largest[0] > 0
        && Math.max(largest[0], largest[1]) <= Math.PI / 2
        && Math.max(largest[2], largest[3]) <= 2 * Math.PI) {
      throw new BadInputException(
          name()
              + " seems to have angles in radians (no zenith is above 1.57); give degrees, or set the bands' unit to rad");
    }
    if (pixels.stream().allMatch(pixel -> Math.abs(pixel[0]) > 180 || Math.abs(pixel[1]) > 180)) {
      throw new BadInputException(
          name()
              + " has zenith angles up to "
              + Math.round(Math.max(largest[0], largest[1]))
              + "; scale them to degrees");
    }
  }

  private void checkReflectance(List<String> names, double[] medians, boolean surface) {
    for (int i = 0; i < medians.length; i++) {
      if (medians[i] > MOST_REFLECTANCE) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%s: %s is typically %.4g, but reflectance runs from 0 to 1; give --input-scale (%s)",
                name(),
                names.get(i),
                medians[i],
                medians[i] < 150 ? "0.01 for percent" : "often 0.0001"));
      }
    }
    if (medians.length > 0
        && Arrays.stream(medians).allMatch(median -> median > 0 && median < LEAST_REFLECTANCE)) {
      environment.warn(
          name()
              + " is nearly black in every band; if it has been scaled twice, give --input-scale");
    }
    if (surface && Arrays.stream(medians).anyMatch(median -> median < -0.01)) {
      environment.warn(
          name()
              + " is mostly negative in a band; if its offset has been applied twice, give --input-offset 0");
    }
  }
}
