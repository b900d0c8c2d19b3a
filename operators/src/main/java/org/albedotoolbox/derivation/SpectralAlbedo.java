package org.albedotoolbox.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.albedotoolbox.inversion.BrdfParameters;
import org.albedotoolbox.inversion.ParameterWindow;
import org.albedotoolbox.science.brdf.BrdfModel;
import org.jspecify.annotations.Nullable;

/**
 * Equations 2 and 3 of Lewis et al. (1999) for a run of pixels, with the parameters' covariance.
 */
final class SpectralAlbedo {
  private final ParameterWindow window;
  private final int start;
  private final Rows rows;
  private final int size;
  private final int parameterCount;
  private final boolean linear;
  private final boolean withDeviations;
  private final List<BandState> bands = new ArrayList<>();

  /** The albedos of one band under one sun. */
  record Lit(Estimate blackSky, Estimate blueSky) {}

  /** An integral's values, and its derivatives by parameter. */
  private record Integral(float[] values, float[][] gradient) {}

  private record BandState(float[][] parameters, float[][][] covariance, Integral whiteSky) {}

  SpectralAlbedo(
      BrdfParameters product,
      ParameterWindow window,
      int start,
      Rows rows,
      boolean withDeviations) {
    this.window = window;
    this.start = start;
    this.rows = rows;
    size = rows.size;
    this.withDeviations = withDeviations;
    parameterCount = product.layout().parameterNames().size();
    linear = product.models().stream().allMatch(BrdfModel::isLinear);
    float[][] kernels = linear ? kernels(null) : new float[0][];
    for (int band = 0; band < product.spectralBands().size(); band++) {
      float[][] parameters = new float[parameterCount][];
      float[][][] covariance = new float[parameterCount][withDeviations ? parameterCount : 0][];
      for (int i = 0; i < parameterCount; i++) {
        parameters[i] = slice(window.values(band, i));
        for (int j = 0; withDeviations && j <= i; j++) {
          covariance[i][j] = slice(window.spread(band, i, j));
          covariance[j][i] = covariance[i][j];
        }
        if (withDeviations) {
          square(covariance[i][i]);
        }
      }
      bands.add(new BandState(parameters, covariance, integrate(parameters, kernels, null)));
    }
  }

  List<Estimate> whiteSky() {
    return bands.stream().map(band -> estimate(band, band.whiteSky())).toList();
  }

  /** NaN where the sun is down. */
  List<Lit> under(float[] zeniths, SkyTable.Lookup sky) {
    float[][] kernels = linear ? kernels(zeniths) : new float[0][];
    List<Lit> lit = new ArrayList<>();
    for (BandState band : bands) {
      Integral black = integrate(band.parameters(), kernels, zeniths);
      float[] diffuse = sky.diffuseFraction(lit.size());
      float[][] gradient = new float[withDeviations ? parameterCount : 0][];
      Arrays.setAll(
          gradient, i -> mix(black.gradient()[i], band.whiteSky().gradient()[i], diffuse));
      Integral blue =
          new Integral(mix(black.values(), band.whiteSky().values(), diffuse), gradient);
      lit.add(new Lit(estimate(band, black), estimate(band, blue)));
    }
    return lit;
  }

  private static void square(float[] values) {
    for (int p = 0; p < values.length; p++) {
      values[p] *= values[p];
    }
  }

  private float[] mix(float[] black, float[] white, float[] diffuse) {
    float[] blue = rows.next();
    for (int p = 0; p < blue.length; p++) {
      blue[p] = black[p] + diffuse[p] * (white[p] - black[p]);
    }
    return blue;
  }

  /** The kernels' integrals, which all bands share: black-sky, or white-sky without zeniths. */
  private float[][] kernels(float @Nullable [] zeniths) {
    float[][] kernels = new float[parameterCount][];
    Arrays.setAll(kernels, i -> rows.next());
    double[] unused = new double[parameterCount];
    double[] integrals = new double[parameterCount];
    BrdfModel lastModel = null;
    float lastZenith = 0;
    for (int p = 0; p < size; p++) {
      BrdfModel model = window.model(start + p);
      float zenith = zeniths == null ? 0 : zeniths[p];
      if (model != lastModel || zenith != lastZenith) {
        differentiate(model, unused, zeniths == null, zenith, integrals);
        lastModel = model;
        lastZenith = zenith;
      }
      // The isotropic integral is 1 under any sun, even one that has set.
      boolean lit = zenith >= 0 && zenith < 90;
      for (int i = 0; i < parameterCount; i++) {
        kernels[i][p] = lit ? (float) integrals[i] : Float.NaN;
      }
    }
    return kernels;
  }

  private Integral integrate(float[][] parameters, float[][] kernels, float @Nullable [] zeniths) {
    float[] values = rows.filled(0);
    if (linear) {
      for (int i = 0; i < parameterCount; i++) {
        float[] weights = parameters[i];
        float[] kernel = kernels[i];
        for (int p = 0; p < size; p++) {
          values[p] += weights[p] * kernel[p];
        }
      }
      return new Integral(values, kernels);
    }
    float[][] gradient = new float[withDeviations ? parameterCount : 0][];
    Arrays.setAll(gradient, i -> rows.next());
    double[] pixel = new double[parameterCount];
    double[] derivatives = new double[parameterCount];
    for (int p = 0; p < size; p++) {
      for (int i = 0; i < parameterCount; i++) {
        pixel[i] = parameters[i][p];
      }
      BrdfModel model = window.model(start + p);
      values[p] =
          (float) (zeniths == null ? model.whiteSky(pixel) : model.blackSky(pixel, zeniths[p]));
      if (withDeviations) {
        differentiate(model, pixel, zeniths == null, zeniths == null ? 0 : zeniths[p], derivatives);
        for (int i = 0; i < parameterCount; i++) {
          gradient[i][p] = (float) derivatives[i];
        }
      }
    }
    return new Integral(values, gradient);
  }

  private static void differentiate(
      BrdfModel model, double[] parameters, boolean white, float zenith, double[] into) {
    if (white) {
      model.whiteSkyGradient(parameters, into);
    } else {
      model.blackSkyGradient(parameters, zenith, into);
    }
  }

  private Estimate estimate(BandState band, Integral integral) {
    float[] values = integral.values();
    float[] deviations = withDeviations ? rows.filled(0) : Rows.NONE;
    for (int i = 0; withDeviations && i < parameterCount; i++) {
      for (int j = 0; j <= i; j++) {
        float[][] gradient = integral.gradient();
        addTerm(i == j ? 1 : 2, gradient[i], gradient[j], band.covariance()[i][j], deviations);
      }
    }
    takeRoots(deviations, values);
    return new Estimate(values, deviations);
  }

  private static void addTerm(
      float times, float[] first, float[] second, float[] covariance, float[] sums) {
    for (int p = 0; p < sums.length; p++) {
      sums[p] += times * first[p] * second[p] * covariance[p];
    }
  }

  private static void takeRoots(float[] variances, float[] values) {
    for (int p = 0; p < variances.length; p++) {
      // Zero times the value makes the deviation missing where the value is.
      variances[p] = (float) Math.sqrt(Math.max(0, variances[p])) + 0 * values[p];
    }
  }

  private float[] slice(float[] samples) {
    return rows.copyOf(samples, start);
  }
}
