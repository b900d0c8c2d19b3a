package org.albedotoolbox.derivation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.inversion.BrdfParameters;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.science.spectral.Broadband;
import org.albedotoolbox.science.spectral.CoefficientSet;
import org.albedotoolbox.science.spectral.Conversion;
import org.albedotoolbox.science.spectral.Cover;

/** Turns spectral albedo into broadband albedo, by the method that the user chose. */
final class Broadbands {
  /**
   * Between the errors of two bands. They share their geometry and atmosphere, so much of the error
   * does not average out.
   */
  static final float CORRELATION = 0.7f;

  private static final double WARN_ABOVE_RMSE = 0.02;

  private final List<Band> bands;
  private final String source;
  private final boolean followsSky;
  private final Conversions finder;
  private final Map<Broadband, List<Conversion>> conversions = new EnumMap<>(Broadband.class);
  private final Conversion visibleForSnowTest;
  private final Conversion nirForSnowTest;

  private Broadbands(
      List<Band> bands,
      String source,
      boolean followsSky,
      Conversions finder,
      BiFunction<Cover, Broadband, Conversion> method) {
    this.bands = bands;
    this.source = source;
    this.followsSky = followsSky;
    this.finder = finder;
    for (Broadband range : Broadband.values()) {
      conversions.put(
          range, Stream.of(Cover.values()).map(cover -> method.apply(cover, range)).toList());
    }
    visibleForSnowTest = finder.irradiance(Cover.SNOW, Broadband.VISIBLE);
    nirForSnowTest = finder.irradiance(Cover.SNOW, Broadband.NIR);
  }

  static Broadbands of(BrdfParameters product, Settings settings, Environment environment) {
    List<Band> bands = product.spectralBands();
    String name = product.raster().name();
    Conversions finder = new Conversions(bands, product.raster().metadata());
    if (finder.usableBands().isEmpty()) {
      throw new BadInputException(
          name + " has no band in a clear window from 350 to 2500 nm; are its wavelengths in nm?");
    }
    Broadbands chosen = choose(product, settings, finder);
    double rmse = chosen.conversion(Broadband.SHORTWAVE, false).rmse();
    if (rmse > WARN_ABOVE_RMSE) {
      environment.warn(
          String.format(
              Locale.ROOT,
              "the conversion to shortwave albedo alone is uncertain by %.3f with these bands and coefficients",
              rmse));
    }
    return chosen;
  }

  private static Broadbands choose(BrdfParameters product, Settings settings, Conversions finder) {
    List<Band> bands = product.spectralBands();
    String method = settings.get(DerivationParameters.BROADBAND);
    Optional<CoefficientSet> own =
        settings.find(DerivationParameters.COEFFICIENTS).map(CoefficientFile::read);
    if (own.isPresent() && !method.equals(DerivationParameters.REGRESSION)) {
      throw DerivationParameters.COEFFICIENTS.error(
          "a file and broadband " + method + " exclude each other; give one");
    }
    if (method.equals(DerivationParameters.IRRADIANCE_WEIGHTING)) {
      return new Broadbands(
          bands, "irradiance weighting (Lewis et al. 1999)", true, finder, finder::irradiance);
    }
    Optional<CoefficientSet> set =
        own.or(
            () ->
                CoefficientSet.published().stream()
                    .filter(each -> each.name().equals(method))
                    .findFirst());
    String regression = "regression (Weiss et al. 1999) on spectra from USGS Spectral Library 7";
    if (set.isEmpty()) {
      return new Broadbands(bands, regression, false, finder, finder::regression);
    }
    List<Double> missing = finder.missingFor(set.get());
    if (!missing.isEmpty()) {
      throw (own.isPresent() ? DerivationParameters.COEFFICIENTS : DerivationParameters.BROADBAND)
          .error(
              set.get().name()
                  + " needs a band at "
                  + missing.stream()
                      .map(nm -> Long.toString(Math.round(nm)))
                      .collect(Collectors.joining(", "))
                  + " nm, which "
                  + product.raster().name()
                  + " lacks; use regression, which suits any bands");
    }
    String others =
        Stream.of(Broadband.values())
            .filter(range -> set.get().formula(Cover.SNOW_FREE, range).isEmpty())
            .map(Broadband::label)
            .collect(Collectors.joining(" and "));
    return new Broadbands(
        bands,
        set.get().name()
            + " ("
            + set.get().source()
            + ")"
            + (others.isEmpty() ? "" : "; " + others + " by " + regression),
        false,
        finder,
        (cover, range) ->
            finder.from(set.get(), cover, range).orElseGet(() -> finder.regression(cover, range)));
  }

  /** The bands to weigh by the light, where the weights depend on the sun and sky. */
  Optional<Conversions> weighedBySky() {
    return followsSky ? Optional.of(finder) : Optional.empty();
  }

  /** The source and the coefficients, for the product's metadata. */
  Map<String, String> describe() {
    Map<String, String> entries = new HashMap<>(Map.of("coefficients_source", source));
    for (Broadband range : followsSky ? new Broadband[0] : Broadband.values()) {
      for (Cover cover : Cover.values()) {
        Conversion conversion = conversion(range, cover == Cover.SNOW);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bands.size(); i++) {
          double weight = conversion.weights().get(i);
          text.append(
              weight == 0
                  ? ""
                  : String.format(Locale.ROOT, "%+.6f %s ", weight, bands.get(i).name()));
        }
        text.append(
            String.format(
                Locale.ROOT, "%+.6f, RMSE %.4f", conversion.intercept(), conversion.rmse()));
        entries.put(range.label() + "_" + cover.label(), text.toString());
      }
    }
    return entries;
  }

  /**
   * Adds the snow flag where the spectrum is that of snow, for inputs without a snow mask: bright
   * in the visible, and brighter there than in the near infrared, which no soil or canopy is.
   */
  void flagSnow(List<Estimate> whiteSky, int[] flags, Rows rows) {
    float[] visible = rows.filled(0);
    float[] nir = rows.filled(0);
    for (int band = 0; band < bands.size(); band++) {
      add(
          visibleForSnowTest.weights().get(band).floatValue(),
          whiteSky.get(band).values(),
          visible);
      add(nirForSnowTest.weights().get(band).floatValue(), whiteSky.get(band).values(), nir);
    }
    for (int p = 0; p < flags.length; p++) {
      flags[p] |= visible[p] > 0.25f && visible[p] > 1.1f * nir[p] ? Flag.SNOW.mask() : 0;
    }
  }

  private static void add(float weight, float[] values, float[] sums) {
    for (int p = 0; weight != 0 && p < sums.length; p++) {
      sums[p] += weight * values[p];
    }
  }

  /** The conversion of one range for a run of pixels. */
  Weights weights(Broadband range, int[] flags, SkyTable.Lookup sky, Rows rows) {
    boolean anySnow = Flag.SNOW.isIn(IntStream.of(flags).reduce(0, (all, bits) -> all | bits));
    int[] covers = anySnow ? flags : new int[0];
    Conversion bare = conversion(range, false);
    Conversion snow = conversion(range, true);
    float[][] weights = new float[bands.size()][];
    boolean[] partly = new boolean[weights.length];
    for (int band = 0; band < weights.length; band++) {
      double onBare = bare.weights().get(band);
      double onSnow = snow.weights().get(band);
      partly[band] = (onBare == 0) != (onSnow == 0);
      if (onBare == 0 && onSnow == 0) {
        weights[band] = Rows.NONE;
      } else {
        weights[band] =
            followsSky ? sky.weights(range, band) : byCover(covers, onBare, onSnow, rows);
      }
    }
    return new Weights(
        weights,
        partly,
        byCover(covers, bare.intercept(), snow.intercept(), rows),
        byCover(covers, bare.rmse(), snow.rmse(), rows),
        rows);
  }

  private Conversion conversion(Broadband range, boolean snow) {
    return Objects.requireNonNull(conversions.get(range))
        .get((snow ? Cover.SNOW : Cover.SNOW_FREE).ordinal());
  }

  /** Without flags no pixel has snow. */
  private static float[] byCover(int[] flags, double bare, double snow, Rows rows) {
    float[] values = rows.filled((float) bare);
    for (int p = 0; p < flags.length; p++) {
      values[p] = (float) (Flag.SNOW.isIn(flags[p]) ? snow : bare);
    }
    return values;
  }

  /**
   * A conversion by pixel.
   *
   * @param byBand empty for a band that is not used
   * @param partly the bands that only one cover uses
   */
  record Weights(
      float[][] byBand, boolean[] partly, float[] intercepts, float[] residuals, Rows rows) {
    Estimate apply(List<Estimate> spectral) {
      float[] values = rows.copyOf(intercepts, 0);
      boolean withDeviations = spectral.get(0).deviations().length > 0;
      float[] together = withDeviations ? rows.filled(0) : Rows.NONE;
      float[] apart = withDeviations ? rows.filled(0) : Rows.NONE;
      for (int band = 0; band < byBand.length; band++) {
        float[] weights = byBand[band];
        if (weights.length > 0) {
          addWeighted(weights, used(band, spectral.get(band).values()), values);
          addErrors(weights, used(band, spectral.get(band).deviations()), together, apart);
        }
      }
      combineErrors(together, apart, residuals);
      return new Estimate(values, together);
    }

    private static void addWeighted(float[] weights, float[] values, float[] sums) {
      for (int p = 0; p < sums.length; p++) {
        sums[p] += weights[p] * values[p];
      }
    }

    private static void addErrors(
        float[] weights, float[] deviations, float[] together, float[] apart) {
      for (int p = 0; p < together.length; p++) {
        float error = weights[p] * deviations[p];
        together[p] += error;
        apart[p] += error * weights[p] * deviations[p];
      }
    }

    private static void combineErrors(float[] together, float[] apart, float[] residuals) {
      for (int p = 0; p < together.length; p++) {
        together[p] =
            (float)
                Math.sqrt(
                    CORRELATION * together[p] * together[p]
                        + (1 - CORRELATION) * apart[p]
                        + residuals[p] * residuals[p]);
      }
    }

    /**
     * A band may be missing where it has no weight. Testing that here keeps the sums vectorised.
     */
    private float[] used(int band, float[] samples) {
      if (!partly[band] || samples.length == 0) {
        return samples;
      }
      float[] used = rows.next();
      for (int p = 0; p < used.length; p++) {
        used[p] = byBand[band][p] == 0 ? 0 : samples[p];
      }
      return used;
    }
  }
}
