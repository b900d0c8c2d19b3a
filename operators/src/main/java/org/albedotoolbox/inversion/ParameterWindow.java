package org.albedotoolbox.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.brdf.BrdfModel;

/** The samples of a parameter product in one window. Bands are indexed as in its layout. */
public final class ParameterWindow {
  private final ParameterLayout layout;
  private final Map<String, float[]> samples = new HashMap<>();
  private final float[] missing;
  private final float[] flags;
  private final float[] chosen;
  private final float[][][] values;
  private final float[][][][] spreads;

  /** Takes the samples of the bands that {@link #bandsToRead} names. */
  ParameterWindow(ParameterLayout layout, Window window, List<String> present, float[][] read) {
    this.layout = layout;
    int count = layout.parameterNames().size();
    List<Band> bands = layout.spectralBands();
    IntStream.range(0, read.length).forEach(i -> samples.put(present.get(i), read[i]));
    missing = new float[window.size()];
    Arrays.fill(missing, Float.NaN);
    flags = band(BandNames.FLAGS);
    chosen = band(ParameterLayout.MODEL);
    values = new float[bands.size()][count][];
    spreads = new float[bands.size()][count][count][];
    for (int b = 0; b < bands.size(); b++) {
      for (int i = 0; i < count; i++) {
        values[b][i] = band(layout.parameter(i, bands.get(b)));
        for (int j = 0; j < count; j++) {
          spreads[b][i][j] = band(layout.covariance(i, j, bands.get(b)));
        }
      }
    }
  }

  static List<String> bandsToRead(
      BrdfParameters product, boolean withCovariance, List<String> extras) {
    ParameterLayout layout = product.layout();
    int count = layout.parameterNames().size();
    Set<String> names = new LinkedHashSet<>(extras);
    names.addAll(List.of(BandNames.FLAGS, BandNames.SZA, BandNames.N_OBS, ParameterLayout.MODEL));
    for (Band band : layout.spectralBands()) {
      for (int i = 0; i < count; i++) {
        names.add(layout.parameter(i, band));
        for (int j = i; withCovariance && j < count; j++) {
          names.add(layout.covariance(i, j, band));
        }
      }
    }
    return product.raster().bandNames().stream().filter(names::contains).toList();
  }

  /**
   * {@code sza}, {@code n_obs} or an extra band; all NaN where the product lacks it. Do not modify.
   */
  public float[] band(String name) {
    return samples.getOrDefault(name, missing);
  }

  /** One parameter of one band, for loops over whole arrays. Do not modify. */
  public float[] values(int band, int parameter) {
    return values[band][parameter];
  }

  /**
   * The covariance of two parameters, or the standard deviation where they are one. Do not modify.
   */
  public float[] spread(int band, int first, int second) {
    return spreads[band][first][second];
  }

  public BrdfModel model(int pixel) {
    return layout.models().get((int) chosen[pixel]);
  }

  public int flags(int pixel) {
    return (int) flags[pixel];
  }

  /** Writes a pixel's parameters, and says whether all are there. */
  public boolean parameters(int band, int pixel, double[] into) {
    double sum = 0;
    for (int i = 0; i < values[band].length; i++) {
      into[i] = values[band][i][pixel];
      sum += into[i];
    }
    return Double.isFinite(sum);
  }

  /** NaN where it was not read or the product has none. */
  public double covariance(int band, int pixel, int first, int second) {
    double spread = spreads[band][first][second][pixel];
    return first == second ? spread * spread : spread;
  }

  /** The variance of a quantity with that gradient in the parameters; NaN where unknown. */
  public double variance(int band, int pixel, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < values[band].length; i++) {
      sum += gradient[i] * gradient[i] * covariance(band, pixel, i, i);
      for (int j = 0; j < i; j++) {
        sum += 2 * gradient[i] * gradient[j] * spreads[band][i][j][pixel];
      }
    }
    return Math.max(0, sum);
  }
}
