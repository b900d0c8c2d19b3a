package org.albedotoolbox.derivation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.albedotoolbox.inversion.ParameterLayout;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.operator.TestEnvironment;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.MemoryRaster;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.SharedData;
import org.albedotoolbox.science.brdf.BrdfModels;
import org.albedotoolbox.science.geometry.SolarPosition;
import org.albedotoolbox.science.spectral.Broadband;
import org.albedotoolbox.science.spectral.CoefficientSet;
import org.albedotoolbox.sensor.BandSet;
import org.albedotoolbox.table.Csv;
import org.albedotoolbox.table.Table;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class DerivationTest {
  /** RossThick and LiSparse-R: white-sky (Lucht et al. 2000), and black-sky at 45 degrees. */
  private static final double WHITE = 0.2 + 0.1 * 0.189184 - 0.03 * 1.377622;

  private static final double BLACK = 0.2 + 0.1 * 0.114396 - 0.03 * 1.36984;

  private final TestEnvironment environment = new TestEnvironment();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** One grey surface in the given bands, with more columns. */
  private static Table grey(String columns, String cells, int... wavelengths) {
    StringBuilder header = new StringBuilder("id," + columns);
    StringBuilder row = new StringBuilder("a," + cells);
    for (int nm : wavelengths) {
      header.append(
          ",f_iso_r#,f_vol_r#,f_geo_r#,f_iso_r#_unc,f_vol_r#_unc,f_geo_r#_unc,cov_iso_vol_r#,cov_iso_geo_r#,cov_vol_geo_r#"
              .replace("#", "" + nm));
      row.append(",0.2,0.1,0.03,0.01,0.02,0.005,-1e-4,4e-5,0");
    }
    return Csv.parse("grey.csv", header + "\n" + row + "\n");
  }

  private static Table grey(String columns, String cells) {
    return grey(columns, cells, 470, 555, 648, 858, 1640, 2130);
  }

  private Map<String, Double> derive(Table table, String... settings) {
    return row(new Derivation().apply(table, settings(settings), environment), 0);
  }

  private static Settings settings(String... pairs) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      values.put(pairs[i], pairs[i + 1]);
    }
    return new Settings(values);
  }

  private static Map<String, Double> row(Table table, int index) {
    Map<String, Double> row = new HashMap<>();
    for (int i = 0; i < table.columns().size(); i++) {
      if (!List.of("id", "model", "time").contains(table.columns().get(i))) {
        row.put(table.columns().get(i), table.number(table.rows().get(index), i));
      }
    }
    return row;
  }

  private void assertRefused(String fragment, Table table, String... settings) {
    String message =
        assertThrows(BadInputException.class, () -> derive(table, settings)).getMessage();
    assertTrue(message, message.contains(fragment));
  }

  @Test
  public void integratesTheKernelsAndMixesThemByTheDiffuseFraction() {
    Map<String, Double> albedo = derive(grey("sza", "45"), "diffuseFraction", "0.3");
    assertEquals(BLACK, albedo.get("bsa_r648"), 2e-6);
    assertEquals(WHITE, albedo.get("wsa_r648"), 2e-6);
    assertEquals(0.7 * BLACK + 0.3 * WHITE, albedo.get("blue_sky_r648"), 2e-6);
    assertEquals(0, albedo.get("flags"), 0);
  }

  @Test
  public void aGreySurfaceHasItsAlbedoInEveryRange() {
    for (Broadband range : Broadband.values()) {
      assertEquals(
          WHITE,
          derive(grey("sza", "45"), "broadband", "irradiance").get("wsa_" + range.label()),
          2e-6);
      assertEquals(WHITE, derive(grey("sza", "45")).get("wsa_" + range.label()), 0.05 * WHITE);
    }
  }

  @Test
  public void propagatesTheCovariance() {
    double vol = 0.189184;
    double geo = -1.377622;
    double variance = 1e-4 + 4e-4 * vol * vol + 25e-6 * geo * geo - 2e-4 * vol + 8e-5 * geo;
    Map<String, Double> albedo = derive(grey("sza", "45"), "diffuseFraction", "1");
    assertEquals(Math.sqrt(variance), albedo.get("wsa_r648_unc"), 1e-6);
    assertEquals(Math.sqrt(variance), albedo.get("blue_sky_r648_unc"), 1e-6);
    assertTrue(
        "two bands leave a larger residual than six",
        derive(grey("sza", "45", 648, 858)).get("wsa_shortwave_unc")
            > albedo.get("wsa_shortwave_unc") + 0.002);
  }

  @Test
  public void aNonLinearModelGivesTheIntegralOfItsReflectance() {
    for (String name : List.of("rpv", "mrpv")) {
      org.albedotoolbox.science.brdf.BrdfModel model = BrdfModels.named(name);
      Table fit =
          Csv.parse(
              "fit.csv",
              "model,n_obs,sza,"
                  + String.join("_r650,", model.parameterNames())
                  + "_r650\n"
                  + name
                  + ",9,30,0.183,0.78,-0.1"
                  + ",0.2".repeat(model.parameterNames().size() - 3)
                  + "\n");
      double sum = 0;
      for (double vza = 0.25; vza < 90; vza += 0.5) {
        for (double raa = 0.5; raa < 180; raa++) {
          sum +=
              Math.sin(Math.toRadians(2 * vza))
                  * model.reflectance(
                      new double[] {0.183, 0.78, -0.1, 0.2},
                      new org.albedotoolbox.science.geometry.Geometry(30, vza, raa));
        }
      }
      assertEquals(sum * Math.toRadians(0.5) / 180, derive(fit).get("bsa_r650"), 5e-5);
    }
  }

  /** At the June solstice the sun stands at 23.44 north. */
  @Test
  public void findsTheSunByPlaceAndTime() {
    Table table = grey("sza,latitude,longitude,time", "45,50,0,2021-06-21T09:00Z");
    assertEquals(26.56, derive(table, "sza", "noon").get("albedo_sza"), 0.01);
    assertEquals(30, derive(table, "sza", "30").get("albedo_sza"), 0);
    assertEquals(
        Math.toDegrees(Math.acos(Math.sin(Math.toRadians(50)) * Math.sin(Math.toRadians(23.44)))),
        derive(table, "sza", "6:00").get("albedo_sza"),
        0.01);
    assertEquals(73.44, derive(table, "sza", "2021-12-21T11:58Z").get("albedo_sza"), 0.01);
  }

  /** At the equinox the declination moves 0.4 degrees a day, so a wrong day would show. */
  @Test
  public void noonDoesNotJumpAtTheDateLine() {
    double east =
        derive(grey("latitude,longitude,time", "-17,179.99,2021-03-20T22:30Z"), "sza", "noon")
            .get("albedo_sza");
    double west =
        derive(grey("latitude,longitude,time", "-17,-179.99,2021-03-20T22:30Z"), "sza", "noon")
            .get("albedo_sza");
    assertEquals(east, west, 1e-3);
    assertEquals(
        17 + SolarPosition.at(Instant.parse("2021-03-21T00:07:00Z")).declination(), east, 0.005);
  }

  @Test
  public void polarNightHasOnlyAWhiteSkyAlbedo() {
    Map<String, Double> night =
        derive(grey("latitude,doy", "80,355"), "sza", "noon", "daily", "true", "fluxes", "true");
    assertEquals(Flag.SUN_BELOW_HORIZON.mask(), night.get("flags"), 0);
    assertEquals(WHITE, night.get("wsa_r648"), 2e-6);
    for (String name :
        List.of("bsa_r648", "bsa_shortwave_unc", "blue_sky_shortwave", "daily_shortwave")) {
      assertTrue(name, night.get(name).isNaN());
    }
    assertEquals(0, night.get("daily_flux_absorbed"), 0);
  }

  @Test
  public void theDailyMeanIsTheCourseWeightedByTheFlux() {
    for (String place : List.of("45,100", "80,172")) {
      Table table = grey("latitude,doy", place);
      Map<String, Double> day =
          derive(table, "sza", "noon", "daily", "true", "fluxes", "true", "diurnalStep", "1");
      assertEquals(day.get("blue_sky_shortwave"), day.get("diurnal_shortwave_1200"), 0);
      assertEquals(day.get("diurnal_shortwave_0900"), day.get("diurnal_shortwave_1500"), 1e-7);
      double down = 0;
      double reflected = 0;
      for (int hour = 0; hour < 12; hour++) {
        Map<String, Double> then = derive(table, "sza", hour + ":30", "fluxes", "true");
        down += then.get("flux_down") / 12;
        reflected += then.get("flux_reflected") / 12;
      }
      assertEquals(down, day.get("daily_flux_down"), 0.005 * down);
      assertEquals(reflected / down, day.get("daily_shortwave"), 3e-4);
      assertEquals(
          day.get("daily_flux_down"),
          day.get("daily_flux_reflected") + day.get("daily_flux_absorbed"),
          1e-3);
    }
  }

  @Test
  public void aMeasuredIrradianceIsSplitByTheAlbedo() {
    Map<String, Double> albedo = derive(grey("sza", "45"), "irradiance", "800");
    assertEquals(800 * (1 - albedo.get("blue_sky_shortwave")), albedo.get("flux_absorbed"), 1e-3);
  }

  @Test
  public void aCachedSkyServesOnlyItsOwnAtmosphere() {
    Table table = grey("latitude,doy", "45,100");
    Map<String, Double> usual = derive(table, "sza", "noon", "fluxes", "true");
    Map.of(
            "aot550",
            "0.4",
            "aerosol",
            "urban",
            "angstrom",
            "0.3",
            "altitudeKm",
            "2",
            "waterVapour",
            "4",
            "ozone",
            "0.2",
            "diffuseFraction",
            "0.9")
        .forEach(
            (name, value) ->
                assertNotEquals(
                    name, usual, derive(table, "sza", "noon", "fluxes", "true", name, value)));
    assertEquals(usual, derive(table, "sza", "noon", "fluxes", "true"));
  }

  @Test
  public void anAerosolColumnActsLikeTheParameter() {
    double given = derive(grey("sza", "70"), "aot550", "0.5").get("blue_sky_r470");
    assertEquals(given, derive(grey("sza,aot550", "70,0.5")).get("blue_sky_r470"), 1e-6);
    assertNotEquals(given, derive(grey("sza", "70")).get("blue_sky_r470"), 1e-3);
  }

  @Test
  public void publishedSetsFindTheirBandsByWavelength() {
    Table table =
        Csv.parse(
            "avhrr.csv",
            "sza,f_iso_r858,f_vol_r858,f_geo_r858,f_iso_r648,f_vol_r648,f_geo_r648\n30,0.4,0,0,0.1,0,0\n");
    assertEquals(
        0.570 * 0.1 + 0.46 * 0.4,
        derive(table, "broadband", "weiss-noaa").get("bsa_shortwave"),
        1e-6);
    assertFalse("no covariance, no uncertainty", derive(table).containsKey("bsa_shortwave_unc"));
  }

  @Test
  public void refusesCoefficientsOnTheWrongBands() {
    assertRefused(
        "mcd43 needs a band at 468",
        grey("sza", "30", 492, 560, 665, 865, 1614, 2202),
        "broadband",
        "mcd43");
    assertRefused(
        "li-msi needs a band at 865 nm",
        grey("sza", "30", 492, 560, 665, 833, 1614, 2202),
        "broadband",
        "li-msi");
  }

  @Test
  public void eachPublishedSetSuitsItsOwnSensorsAlone() {
    Map<String, String> suited =
        Map.of(
            "l5-tm", "liang-tm cunha-tm",
            "l7-etm", "liang-tm cunha-etm",
            "l8-oli", "liang-oli cunha-oli",
            "s2a-msi", "li-msi bonafoni-msi",
            "s2b-msi", "li-msi bonafoni-msi",
            "modis", "liang-modis mcd43 mcd43-no-band-6",
            "meris", "globalbedo-meris",
            "vgt", "globalbedo-vgt");
    suited.forEach(
        (sensor, sets) -> {
          double[] centres =
              BandSet.of(settings("sensor", sensor)).bands().stream()
                  .mapToDouble(Band::wavelength)
                  .toArray();
          assertEquals(
              List.of(sets.split(" ")),
              CoefficientSet.published().stream()
                  .filter(
                      set -> !set.name().startsWith("weiss") && set.missingFrom(centres).isEmpty())
                  .map(CoefficientSet::name)
                  .toList());
        });
  }

  /** MCD43's formula for snow has no use for band 6, which is dead on Aqua; the other has. */
  @Test
  public void aMissingBandCountsOnlyWhereItHasAWeight() {
    Table rows =
        Csv.parse(
            "rows.csv",
            """
            model,sza,f_iso_r646,f_iso_r857,f_iso_r468,f_iso_r554,f_iso_r1241,f_iso_r1635,f_iso_r2122,flags
            lambertian,30,0.5,0.5,0.5,0.5,0.5,,0.5,0
            lambertian,30,0.5,0.5,0.5,0.5,0.5,,0.5,"""
                + Flag.SNOW.mask());
    Table result = new Derivation().apply(rows, settings("broadband", "mcd43"), environment);
    assertTrue(row(result, 0).get("wsa_shortwave").isNaN());
    assertEquals(0.5 * 1.0017 - 0.0093, row(result, 1).get("wsa_shortwave"), 1e-6);
  }

  @Test
  public void usesAUsersCoefficients() throws IOException {
    Path file =
        Files.writeString(
            folder.newFile("mine.csv").toPath(),
            "range,intercept,r648,r858\nshortwave,0.01,0.5,0.25\n");
    assertEquals(
        0.01 + 0.75 * WHITE,
        derive(grey("sza", "30"), "coefficients", file.toString()).get("wsa_shortwave"),
        2e-6);
    assertRefused(
        "needs a band at 858", grey("sza", "30", 648, 1640), "coefficients", file.toString());
  }

  @Test
  public void refusesASunThatTheInputCannotGive() {
    assertRefused("add the columns latitude", grey("sza,doy", "30,100"), "sza", "noon");
    assertRefused("no observed sun zenith", grey("n_obs", "9"));
    assertRefused("is no sun", grey("sza", "30"), "sza", "95");
    assertRefused("are the columns swapped", grey("latitude,doy", "120,100"), "sza", "noon");
  }

  @Test
  public void aBandInsideAnAbsorptionBandDoesNotBlankTheBroadbands() {
    Table table =
        Csv.parse(
            "gap.csv",
            "sza,f_iso_r650,f_vol_r650,f_geo_r650,f_iso_r860,f_vol_r860,f_geo_r860,f_iso_r945,f_vol_r945,f_geo_r945\n30,0.1,0,0,0.4,0,0,,,\n30,,,,0.4,0,0,0.4,0,0\n");
    Table result = new Derivation().apply(table, Settings.DEFAULTS, environment);
    assertEquals(0.22, row(result, 0).get("wsa_shortwave"), 0.04);
    assertTrue(row(result, 1).get("wsa_shortwave").isNaN());
    assertEquals(Flag.NO_DATA.mask(), row(result, 1).get("flags"), 0);
  }

  @Test
  public void recognisesSnowByItsSpectrum() {
    Table table =
        Csv.parse(
            "snow.csv",
            "model,n_obs,sza,f_iso_r470,f_iso_r858,f_iso_r1640\nlambertian,9,60,0.9,0.8,0.08\nlambertian,9,60,0.4,0.55,0.6\n");
    Table result = new Derivation().apply(table, Settings.DEFAULTS, environment);
    assertEquals(
        List.of((double) Flag.SNOW.mask(), 0.0),
        List.of(row(result, 0).get("flags"), row(result, 1).get("flags")));
  }

  @Test
  public void pixelsDependNeitherOnTheWindowNorOnTheBandsAskedFor() {
    Grid grid = Grid.ofPixels(70, 40);
    Random random = new Random(9);
    MemoryRaster.Builder builder =
        MemoryRaster.builder("weights", grid)
            .metadata(Keys.TIME, "2023-08-15T10:00:00Z")
            .geolocation(
                (window, latitudes, longitudes) ->
                    IntStream.range(0, window.size())
                        .forEach(i -> latitudes[i] = 2 * (window.y() + i / window.width())));
    List<Band> spectral =
        List.of(
            Band.of("red", "", "").withSpectrum(660, 30),
            Band.of("infrared", "", "").withSpectrum(860, 30));
    for (Band band : new ParameterLayout(List.of(BrdfModels.rossLi()), spectral).bands()) {
      float[] values = new float[grid.bounds().size()];
      IntStream.range(0, values.length)
          .forEach(i -> values[i] = random.nextFloat(band.name().startsWith("cov") ? 1e-4f : 0.5f));
      builder.band(band, values);
    }
    Raster albedo =
        new Derivation()
            .apply(
                List.of(Product.of(builder.build())),
                settings("sza", "noon", "daily", "true", "broadband", "irradiance"),
                environment)
            .raster();
    float[][] whole = albedo.read(grid.bounds(), albedo.bandNames());
    Window part = new Window(13, 11, 29, 23);
    for (int i = 0; i < whole.length; i++) {
      float[] expected = new float[part.size()];
      grid.bounds().copy(whole[i], part, expected);
      assertArrayEquals(
          albedo.bandNames().get(i), expected, albedo.read(part, albedo.bandNames().get(i)), 0);
    }
    assertTrue(albedo.metadata().get("albedo.derive.coefficients_source").contains("Lewis"));
  }

  @Test
  public void reproducesMcd43a3FromItsWeights() {
    Table modis = Csv.read(SharedData.path("modis-fluxnet-2017/mcd43.csv"));
    Table result = new Derivation().apply(modis, settings("sza", "noon"), environment);
    for (String quantity : List.of("wsa_", "bsa_")) {
      double worst = 0;
      double squares = 0;
      int count = 0;
      for (String name :
          modis.columns().stream().filter(column -> column.startsWith(quantity)).toList()) {
        int official = modis.requireColumn(name);
        int ours = result.requireColumn(name);
        for (int i = 0; i < modis.rows().size(); i++) {
          double difference =
              result.number(result.rows().get(i), ours)
                  - modis.number(modis.rows().get(i), official);
          if (!Double.isNaN(difference)) {
            worst = Math.max(worst, Math.abs(difference));
            squares += difference * difference;
            count++;
          }
        }
      }
      System.out.printf(
          Locale.ROOT,
          "MCD43A3 %s: n %d, RMSE %.4f, largest %.4f%n",
          quantity,
          count,
          Math.sqrt(squares / count),
          worst);
      assertTrue(
          count > 10_000 && (quantity.equals("wsa_") ? worst : Math.sqrt(squares / count)) < 0.003);
    }
  }
}
