package org.albedotoolbox.inversion;

import static org.albedotoolbox.inversion.Scenes.first;
import static org.albedotoolbox.inversion.Scenes.invert;
import static org.albedotoolbox.inversion.Scenes.pixel;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.operator.Output;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.operator.TestEnvironment;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.brdf.BrdfModels;
import org.junit.Test;

public class BrdfInversionTest {
  private static final Scenes.Edit AS_IS = (day, band, samples) -> {};

  private static void assertTrueWeights(Raster result, double factor) {
    double[] found =
        Stream.of("f_iso_nir", "f_vol_nir", "f_geo_nir")
            .mapToDouble(band -> first(result, band) / factor)
            .toArray();
    assertArrayEquals(Scenes.NIR_WEIGHTS, found, 2e-5);
  }

  private static boolean has(Raster result, Flag flag) {
    return flag.isIn((int) first(result, "flags"));
  }

  private static Scenes.Edit scale(
      java.util.function.IntPredicate days, float factor, Flag... flags) {
    return (day, band, samples) -> {
      if (days.test(day)) {
        samples[0] *= band.startsWith("sr_") ? factor : 1;
        samples[0] += band.equals("flags") ? Stream.of(flags).mapToInt(Flag::mask).sum() : 0;
      }
    };
  }

  @Test
  public void flaggedAndIncompleteObservationsAreLeftOut() {
    Raster result =
        invert(
            pixel(
                14,
                (day, band, samples) -> {
                  scale(each -> each == 0, 3, Flag.CLOUD).apply(day, band, samples);
                  samples[0] =
                      day == 1 && band.equals("vaa")
                              || day == 2 && band.startsWith("sr_")
                              || day == 3 && band.equals("sr_red")
                          ? Float.NaN
                          : samples[0];
                  samples[0] = day == 4 && band.equals("sza") ? 88 : samples[0];
                }));
    assertTrueWeights(result, 1);
    assertEquals(Scenes.RED_WEIGHTS[0], first(result, "f_iso_red"), 1e-5);
    assertEquals(10, first(result, "n_obs"), 0);
    assertEquals(0, first(result, "flags"), 0);
    assertEquals(
        IntStream.range(3, 14)
                .filter(day -> day != 4)
                .mapToDouble(day -> Scenes.view(day).sza())
                .sum()
            / 10,
        first(result, "sza"),
        1e-4);
  }

  @Test
  public void aFillValueIsNoAzimuth() {
    Raster result =
        invert(
            pixel(
                12,
                (day, band, samples) ->
                    samples[0] = day == 2 && band.equals("vaa") ? -9999 : samples[0]),
            "keepOutliers=true");
    assertTrueWeights(result, 1);
    assertEquals(11, first(result, "n_obs"), 0);
  }

  @Test
  public void aPixelWithoutClearViewsIsMissingAndSaysWhy() {
    Raster result = invert(pixel(8, scale(day -> true, 1, Flag.CLOUD)));
    assertEquals(Flag.CLOUD.mask() | Flag.NO_RETRIEVAL.mask(), first(result, "flags"), 0);
    result.bands().stream()
        .filter(band -> !band.integral())
        .forEach(band -> assertTrue(band.name(), Float.isNaN(first(result, band.name()))));
  }

  @Test
  public void missedCloudsAndShadowsAreRejectedAndCounted() {
    Raster result =
        invert(
            pixel(
                16,
                (day, band, samples) -> {
                  scale(each -> each == 4 || each == 5, 2.2f).apply(day, band, samples);
                  scale(each -> each == 11, 0.5f).apply(day, band, samples);
                }));
    assertTrueWeights(result, 1);
    assertEquals(3, first(result, "n_rejected"), 0);
    assertEquals(13, first(result, "n_obs"), 0);
    assertTrue(has(result, Flag.OUTLIERS_REJECTED));
  }

  @Test
  public void aChangeThatLastsIsNoOutlier() {
    assertEquals(0, first(invert(pixel(16, scale(day -> day > 12, 0.6f))), "n_rejected"), 0);
  }

  @Test
  public void theDayNearestTheTargetDecidesBetweenSnowAndSnowFree() {
    List<Product> stack = pixel(16, scale(day -> day >= 10, 2, Flag.SNOW));
    Raster before = invert(stack, "date=2023-08-10");
    Raster after = invert(stack, "date=2023-08-11");
    assertTrueWeights(before, 1);
    assertTrueWeights(after, 2);
    assertEquals(
        List.of(false, true, false),
        Stream.of(before, after, invert(stack)).map(result -> has(result, Flag.SNOW)).toList());
  }

  @Test
  public void aWindowOf16DaysCovers8BeforeAnd7After() {
    List<Raster> series =
        ((Output.Rasters)
                new BrdfInversion()
                    .apply(
                        pixel(20, AS_IS),
                        Scenes.settings("window=16", "step=19"),
                        new TestEnvironment()))
            .rasters();
    assertEquals(List.of(8f, 9f), series.stream().map(result -> first(result, "n_obs")).toList());
    assertEquals("2023-08-20T12:00:00Z", series.get(1).metadata().get(Keys.TIME));
    assertThrows(
        BadInputException.class, () -> invert(pixel(3, AS_IS), "window=16", "date=2024-01-01"));
  }

  @Test
  public void anObservationOneHalfLifeAwayCountsHalf() {
    List<Product> stack =
        pixel(
            9,
            (day, band, samples) ->
                samples[0] = band.equals("sr_nir") ? day == 0 ? 0.3f : 0.6f : samples[0]);
    Raster result =
        invert(
            List.of(stack.get(0), stack.get(8)),
            "model=lambertian",
            "date=2023-08-01",
            "keepOutliers=true");
    assertEquals(0.4, first(result, "f_iso_nir"), 1e-6);
  }

  @Test
  public void anEarlierResultGivesItsShapeOrCountsAsAMeasurement() {
    TestEnvironment environment = new TestEnvironment();
    environment.products.put(Path.of("earlier"), Product.of(invert(pixel(16, AS_IS))));
    Raster scaled =
        new BrdfInversion()
            .apply(
                pixel(2, scale(day -> true, 1.2f)), Scenes.settings("prior=earlier"), environment)
            .raster();
    assertTrueWeights(scaled, 1.2);
    assertTrue(has(scaled, Flag.MAGNITUDE_INVERSION));
    List<Product> noisy = pixel(12, Scenes.noiseAndClouds(0.12));
    Raster alone = invert(noisy, "priorUse=none");
    Raster informed =
        new BrdfInversion()
            .apply(noisy, Scenes.settings("prior=earlier", "priorUse=bayesian"), environment)
            .raster();
    assertTrue(first(informed, "f_vol_nir_unc") < first(alone, "f_vol_nir_unc") / 2);
    assertTrue(
        Math.abs(first(informed, "f_vol_nir") - 0.25)
            < Math.abs(first(alone, "f_vol_nir") - 0.25) / 2);
    assertThrows(
        BadInputException.class,
        () ->
            new BrdfInversion()
                .apply(noisy, Scenes.settings("prior=earlier", "model=rpv"), environment));
  }

  @Test
  public void selectionFindsTheModelThatMadeTheScene() {
    List<Product> stack =
        Scenes.stack(
            24,
            Grid.ofPixels(6, 5),
            BrdfModels.named("ross-thin+li-dense-r"),
            Scenes.noiseAndClouds(0.002));
    for (String selection : List.of("pixel", "scene")) {
      BrdfParameters result =
          BrdfParameters.of(
              Product.of(invert(stack, "model=auto", "selection=" + selection)),
              Settings.DEFAULTS,
              new TestEnvironment());
      ParameterWindow window = result.read(result.raster().grid().bounds(), false, List.of());
      for (int i = 0; i < 30; i++) {
        assertEquals("ross-thin+li-dense-r", window.model(i).name());
        assertEquals(0.25, window.values(1, 1)[i], 0.005);
      }
    }
  }

  @Test
  public void noBitDependsOnTilesOrTheOrderOfInputs() {
    for (String model : List.of("ross-li", "auto")) {
      List<Product> stack =
          new ArrayList<>(
              Scenes.stack(
                  12, Grid.ofPixels(47, 31), BrdfModels.rossLi(), Scenes.noiseAndClouds(0.1)));
      Raster whole = invert(stack, "model=" + model);
      Window bounds = whole.grid().bounds();
      float[][] expected = whole.read(bounds, whole.bandNames());
      Collections.shuffle(stack, new Random(1));
      Raster tiled = invert(stack, "model=" + model);
      for (Window tile : bounds.tiles(20, 9)) {
        float[][] actual = tiled.read(tile, whole.bandNames());
        for (int band = 0; band < actual.length; band++) {
          float[] part = new float[tile.size()];
          bounds.copy(expected[band], tile, part);
          assertArrayEquals(whole.bandNames().get(band), part, actual[band], 0);
        }
      }
    }
  }

  @Test
  public void bandsOfDifferentSensorsAreMatchedByWavelength() {
    Band oli = Band.of("B5", "", "").withSpectrum(865, 28);
    List<Band> msi =
        List.of(
            Band.of("B5", "", "").withSpectrum(704, 15),
            Band.of("B8", "", "").withSpectrum(833, 106),
            Band.of("B8A", "", "").withSpectrum(865, 21));
    assertEquals("B8A", BandMatching.counterpart(oli, msi).orElseThrow().name());
    assertEquals(Optional.empty(), BandMatching.counterpart(Scenes.RED, msi));
  }

  @Test
  public void aSpilledStackComesBackUnchanged() {
    float[][] layers = {{1, 2, 3, 4, 5}, {6, 7, 8, 9, Float.NaN}};
    try (Spill spill = new Spill(3)) {
      spill.write(new float[1][5], 5);
      spill.write(layers, 5);
      float[][] block = new float[2][3];
      spill.read(1, 0, 3, block);
      assertArrayEquals(new float[][] {{1, 2, 3}, {6, 7, 8}}, block);
      spill.read(1, 3, 2, block);
      assertArrayEquals(new float[][] {{4, 5, 3}, {9, Float.NaN, 8}}, block);
    }
  }
}
