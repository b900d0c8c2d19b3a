package org.albedotoolbox.derivation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.cases.AtmosphereParameters;
import org.albedotoolbox.correction.TableCache;
import org.albedotoolbox.inversion.BrdfParameters;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.operator.Parameter;
import org.albedotoolbox.operator.Provenance;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.science.albedo.ClearSky;
import org.albedotoolbox.science.atmosphere.Aerosol;
import org.albedotoolbox.science.atmosphere.Solver;
import org.albedotoolbox.science.spectral.Broadband;

/** What a clear sky means for a product's bands, tabulated by sun zenith and aerosol depth. */
final class SkyTable {
  static final List<Parameter<?>> PARAMETERS =
      List.of(
          AtmosphereParameters.AOT550,
          AtmosphereParameters.AEROSOL,
          AtmosphereParameters.ANGSTROM,
          AtmosphereParameters.ALTITUDE_KM,
          AtmosphereParameters.PRESSURE,
          AtmosphereParameters.WATER_VAPOUR,
          AtmosphereParameters.OZONE);

  /** Raise it when the nodes or {@link ClearSky} change, so that no cached table serves. */
  private static final int REVISION = 1;

  private static final float STEP = 2.5f;
  private static final int SUNS = 36;
  private static final double[] DEPTHS = {0, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3};

  private final Recipe recipe;
  private final float[][] diffuseFractions;
  private final float[][][] weights;
  private final float[] fluxOverCosine;

  /**
   * Everything that a table depends on.
   *
   * @param mapped whether the product gives an aerosol depth for each pixel; aot550 fills its gaps
   * @param weighted present where the bands' shares of the irradiance are needed
   */
  record Recipe(
      Aerosol aerosol,
      double aot550,
      boolean mapped,
      double altitudeKm,
      double waterVapour,
      double ozone,
      Optional<Double> diffuseFraction,
      List<Band> bands,
      Optional<Conversions> weighted) {
    static Recipe of(BrdfParameters product, Settings settings, Optional<Conversions> weighted) {
      Raster raster = product.raster();
      Settings air = withRecorded(settings, raster.metadata());
      // In a chain every step hears the same depth; only another one overrides the product's own
      // band.
      Optional<Double> given = settings.find(AtmosphereParameters.AOT550);
      boolean overridden =
          given.isPresent()
              && !given.equals(
                  withRecorded(Settings.DEFAULTS, raster.metadata())
                      .find(AtmosphereParameters.AOT550));
      return new Recipe(
          AtmosphereParameters.aerosol(air),
          air.find(AtmosphereParameters.AOT550).orElse(AtmosphereParameters.DEFAULT_AOT550),
          !overridden && raster.band(BandNames.AOT550).isPresent(),
          AtmosphereParameters.altitudeKm(settings)
              .or(() -> AtmosphereParameters.altitudeKm(air))
              .orElse(0.0),
          air.find(AtmosphereParameters.WATER_VAPOUR)
              .orElse(AtmosphereParameters.DEFAULT_WATER_VAPOUR),
          air.find(AtmosphereParameters.OZONE).orElse(AtmosphereParameters.DEFAULT_OZONE),
          settings.find(DerivationParameters.DIFFUSE_FRACTION),
          product.spectralBands(),
          weighted);
    }

    /** What an earlier step recorded stands in for whatever is left at its default. */
    private static Settings withRecorded(Settings settings, Map<String, String> metadata) {
      Settings merged = settings;
      for (Parameter<?> parameter : PARAMETERS) {
        for (String step : List.of("correct.", "retrieve.")) {
          String recorded = metadata.get(Keys.PREFIX + step + parameter.name());
          if (recorded != null
              && settings.find(parameter).equals(Settings.DEFAULTS.find(parameter))) {
            merged = merged.with(parameter, recorded);
          }
        }
      }
      return merged;
    }

    Map<String, String> describe() {
      return Map.of(
          "sky",
          aerosol.key()
              + " aerosol of depth "
              + (mapped ? "from the band aot550, else " : "")
              + aot550
              + ", altitude "
              + altitudeKm
              + " km, water vapour "
              + waterVapour
              + " g/cm2, ozone "
              + ozone
              + " cm-atm");
    }
  }

  /** Lets the dates of one run share a table, which is made when first needed. */
  static final class Shared {
    private final Map<List<Object>, SkyTable> tables = new ConcurrentHashMap<>();
    private final TableCache cache;

    Shared(Environment environment) {
      cache = new TableCache(environment.cacheDirectory(), environment::warn);
    }

    SkyTable get(Recipe recipe) {
      return tables.computeIfAbsent(
          List.of(recipe.describe(), recipe.bands()), key -> new SkyTable(recipe, load(recipe)));
    }

    /** Shares of the irradiance depend on more than a key holds, so they are not kept. */
    private List<double[][]> load(Recipe recipe) {
      if (recipe.weighted().isPresent()) {
        return solve(recipe);
      }
      List<Object> inputs =
          List.of(
              Provenance.version(),
              Solver.REVISION,
              REVISION,
              recipe.describe(),
              recipe.diffuseFraction(),
              recipe.bands().stream().map(Band::wavelength).toList());
      return cache.matrices(inputs.toString(), () -> solve(recipe));
    }
  }

  private SkyTable(Recipe recipe, List<double[][]> matrices) {
    this.recipe = recipe;
    List<float[][]> tables = matrices.stream().map(SkyTable::rounded).toList();
    diffuseFractions = tables.get(0);
    fluxOverCosine = tables.get(1)[0];
    weights = tables.subList(2, tables.size()).toArray(float[][][]::new);
    for (int node = 0; node < fluxOverCosine.length; node++) {
      fluxOverCosine[node] /= (float) Math.cos(Math.toRadians(node % SUNS * STEP));
    }
  }

  /**
   * With a column for each node: the bands' diffuse fractions, the flux, and where they are needed
   * the bands' shares of each range.
   */
  private static List<double[][]> solve(Recipe recipe) {
    double[] zeniths = IntStream.range(0, SUNS).mapToDouble(i -> i * STEP).toArray();
    List<ClearSky.Light> lights =
        Arrays.stream(recipe.mapped() ? DEPTHS : new double[] {recipe.aot550()})
            .mapToObj(
                depth ->
                    new ClearSky(
                        recipe.aerosol(),
                        depth,
                        recipe.altitudeKm(),
                        recipe.waterVapour(),
                        recipe.ozone()))
            .flatMap(sky -> sky.under(zeniths).stream())
            .toList();
    List<Band> bands = recipe.bands();
    double[][] diffuse = new double[bands.size()][lights.size()];
    double[][] flux = new double[1][lights.size()];
    int ranges = recipe.weighted().isPresent() ? Broadband.values().length : 0;
    double[][][] shares = new double[ranges][bands.size()][lights.size()];
    for (int node = 0; node < lights.size(); node++) {
      ClearSky.Light light = lights.get(node);
      flux[0][node] = Broadband.SHORTWAVE.integral(light.irradiance());
      for (int band = 0; band < diffuse.length; band++) {
        double clear = light.diffuseFraction().applyAsDouble(bands.get(band).wavelength());
        diffuse[band][node] = recipe.diffuseFraction().orElse(clear);
      }
      for (int range = 0; range < ranges; range++) {
        double[] byBand =
            recipe
                .weighted()
                .get()
                .irradianceWeights(Broadband.values()[range], light.irradiance());
        for (int band = 0; band < byBand.length; band++) {
          shares[range][band][node] = byBand[band];
        }
      }
    }
    return Stream.concat(Stream.of(diffuse, flux), Stream.of(shares)).toList();
  }

  /**
   * @param depths of aerosol by pixel, where the product has them
   */
  Lookup at(float[] zeniths, float[] depths, Rows rows) {
    return new Lookup(zeniths, depths, rows);
  }

  private static float[][] rounded(double[][] matrix) {
    float[][] table = new float[matrix.length][];
    for (int row = 0; row < table.length; row++) {
      table[row] = new float[matrix[row].length];
      for (int node = 0; node < table[row].length; node++) {
        table[row][node] = (float) matrix[row][node];
      }
    }
    return table;
  }

  /**
   * The table at a run of pixels. Lower suns and thicker haze than it holds get its last values.
   */
  final class Lookup {
    private final float[] zeniths;
    private final Rows rows;
    private final int[] nodes;
    private final float[] alongSun;
    private final float[] alongDepth;

    private Lookup(float[] zeniths, float[] depths, Rows rows) {
      this.rows = rows;
      this.zeniths = zeniths;
      nodes = new int[zeniths.length];
      alongSun = rows.next();
      alongDepth = rows.filled(0);
      for (int p = 0; p < zeniths.length; p++) {
        float position = Math.max(0, Math.min(SUNS - 1, zeniths[p] / STEP));
        nodes[p] = Math.min((int) position, SUNS - 2);
        alongSun[p] = position - nodes[p];
        if (recipe.mapped()) {
          double depth = Float.isNaN(depths[p]) ? recipe.aot550() : depths[p];
          int lower = 0;
          while (lower < DEPTHS.length - 2 && depth > DEPTHS[lower + 1]) {
            lower++;
          }
          nodes[p] += lower * SUNS;
          alongDepth[p] =
              (float)
                  Math.max(
                      0,
                      Math.min(1, (depth - DEPTHS[lower]) / (DEPTHS[lower + 1] - DEPTHS[lower])));
        }
      }
    }

    float[] diffuseFraction(int band) {
      return interpolate(diffuseFractions[band]);
    }

    float[] weights(Broadband range, int band) {
      return interpolate(weights[range.ordinal()][band]);
    }

    /** Downward shortwave in W/m² at one astronomical unit; 0 where the sun is down. */
    float[] flux() {
      float[] flux = interpolate(fluxOverCosine);
      for (int p = 0; p < flux.length; p++) {
        flux[p] *= zeniths[p] >= 90 ? 0 : (float) Math.cos(Math.toRadians(zeniths[p]));
      }
      return flux;
    }

    private float[] interpolate(float[] table) {
      float[] values = rows.next();
      int nextDepth = recipe.mapped() ? SUNS : 0;
      for (int p = 0; p < values.length; p++) {
        int thin = nodes[p];
        int thick = thin + nextDepth;
        float lower = table[thin] + alongSun[p] * (table[thin + 1] - table[thin]);
        float upper = table[thick] + alongSun[p] * (table[thick + 1] - table[thick]);
        values[p] = lower + alongDepth[p] * (upper - lower);
      }
      return values;
    }
  }
}
