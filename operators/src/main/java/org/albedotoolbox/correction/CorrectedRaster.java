package org.albedotoolbox.correction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.albedotoolbox.memory.SpareArrays;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.correction.Platform;
import org.jspecify.annotations.Nullable;

/** One view with its atmosphere removed. */
final class CorrectedRaster extends DerivedRaster {
  /** Fewer pixels than this say little about the scene. */
  private static final int TELLING_PIXELS = 1000;

  private static final SpareArrays INPUTS = new SpareArrays();

  private final Raster scene;
  private final List<CorrectedBand> corrected;
  private final SceneAtmosphere atmosphere;
  private final Environment environment;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** What is known of the air over the scene, and how it is to be treated. */
  record SceneAtmosphere(
      AtmosphereInputs inputs,
      Platform platform,
      @Nullable SceneAerosol aerosol,
      @Nullable Adjacency adjacency) {}

  CorrectedRaster(
      Raster scene,
      List<CorrectedBand> corrected,
      SceneAtmosphere atmosphere,
      Map<String, String> metadata,
      Environment environment,
      boolean withAltitude) {
    super(scene, bands(scene, corrected, withAltitude), metadata);
    this.scene = scene;
    this.corrected = corrected;
    this.atmosphere = atmosphere;
    this.environment = environment;
  }

  private static List<Band> bands(
      Raster scene, List<CorrectedBand> corrected, boolean withAltitude) {
    List<Band> bands = new ArrayList<>();
    corrected.forEach(band -> bands.add(band.surface()));
    corrected.forEach(band -> bands.add(band.surface().uncertainty()));
    Stream.concat(
            Stream.of(BandNames.SZA, BandNames.SAA, BandNames.VZA, BandNames.VAA),
            viewAngles(corrected))
        .distinct()
        .forEach(name -> bands.add(scene.band(name).orElseThrow()));
    bands.add(
        Band.of(BandNames.AOT550, "", "Aerosol optical depth at 550 nm that the correction used"));
    if (withAltitude) {
      bands.add(Band.of(AtmosphericCorrection.ALTITUDE, "km", "Pressure altitude of the ground"));
    }
    bands.add(Flag.band());
    return bands;
  }

  private static Stream<String> viewAngles(List<CorrectedBand> bands) {
    return bands.stream().flatMap(band -> Stream.of(band.vza(), band.vaa()));
  }

  @Override
  public void read(Window window, List<String> names, float[][] into) {
    Map<String, float[]> targets = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      targets.putIfAbsent(names.get(i), into[i]);
    }
    fill(window, targets);
    for (int i = 0; i < names.size(); i++) {
      float[] first = into[names.indexOf(names.get(i))];
      if (first != into[i]) {
        System.arraycopy(first, 0, into[i], 0, window.size());
      }
    }
  }

  private void fill(Window window, Map<String, float[]> targets) {
    // The flags tell of every band, whichever are asked for.
    List<CorrectedBand> needed =
        corrected.stream()
            .filter(
                band ->
                    targets.containsKey(BandNames.FLAGS)
                        || targets.containsKey(band.surface().name())
                        || targets.containsKey(band.surface().uncertainty().name()))
            .toList();
    List<String> passed =
        targets.keySet().stream().filter(name -> name.matches("[sv][za]a(_.*)?")).sorted().toList();
    boolean computes =
        targets.containsKey(BandNames.AOT550)
            || targets.containsKey(AtmosphericCorrection.ALTITUDE)
            || !needed.isEmpty();
    List<String> names =
        Stream.concat(passed.stream(), computes ? inputsOf(needed) : Stream.of())
            .distinct()
            .toList();
    INPUTS.lend(
        names.size(),
        window.size(),
        values -> {
          scene.read(window, names, values);
          Samples samples = new Samples(names, values);
          passed.forEach(
              name -> System.arraycopy(samples.get(name), 0, targets.get(name), 0, window.size()));
          if (computes) {
            correct(window, samples, needed, targets);
          }
        });
  }

  private void correct(
      Window window, Samples samples, List<CorrectedBand> needed, Map<String, float[]> targets) {
    float[] flags = targets.get(BandNames.FLAGS);
    float[] aot550 = targets.get(BandNames.AOT550);
    float[] altitude = targets.get(AtmosphericCorrection.ALTITUDE);
    AtmosphereSamples air = atmosphere.inputs().read(window, samples.get(BandNames.FLAGS));
    if (atmosphere.aerosol() != null) {
      atmosphere.aerosol().fill(window, air);
    }
    new WindowCorrection(window, samples, air, atmosphere).correct(needed, targets);
    for (int i = 0; aot550 != null && i < window.size(); i++) {
      aot550[i] = Float.isFinite(air.aot550()[i]) ? air.aot550()[i] : Float.NaN;
    }
    if (altitude != null) {
      System.arraycopy(air.altitudeKm(), 0, altitude, 0, window.size());
    }
    if (flags != null) {
      writeFlags(samples.get(BandNames.FLAGS), air.flags(), flags);
    }
  }

  private Stream<String> inputsOf(List<CorrectedBand> bands) {
    Stream<String> errors =
        bands.stream()
            .map(band -> BandNames.uncertainty(band.apparent()))
            .filter(name -> scene.band(name).isPresent());
    return Stream.of(
            Stream.of(BandNames.FLAGS, BandNames.SZA, BandNames.SAA),
            viewAngles(bands),
            bands.stream().map(CorrectedBand::apparent),
            errors)
        .flatMap(names -> names);
  }

  private void writeFlags(float[] sceneFlags, int[] added, float[] into) {
    int doubtful = Flag.UNUSABLE | Flag.WATER.mask();
    int land = 0;
    int negative = 0;
    for (int i = 0; i < added.length; i++) {
      int flags = (int) sceneFlags[i] | added[i];
      into[i] = flags;
      land += (flags & doubtful) == 0 ? 1 : 0;
      negative +=
          (flags & (doubtful | Flag.NEGATIVE_REFLECTANCE.mask()))
                  == Flag.NEGATIVE_REFLECTANCE.mask()
              ? 1
              : 0;
    }
    if (land >= TELLING_PIXELS && 2 * negative > land && !warned.getAndSet(true)) {
      environment.warn(
          scene.name()
              + ": over a large area most pixels have negative reflectance; unless it is water, check the aerosol depth and the input's scale and offset");
    }
  }
}
