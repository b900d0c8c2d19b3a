package org.albedotoolbox.correction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.cases.AtmosphereParameters;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.correction.AerosolField;
import org.albedotoolbox.science.correction.Conditions;
import org.albedotoolbox.science.correction.DarkVegetation;
import org.albedotoolbox.science.correction.Platform;
import org.albedotoolbox.science.correction.SharedWork;
import org.albedotoolbox.sensor.Observation;

/**
 * The aerosol depth of a scene, retrieved from its dark vegetation in patches of about 3 km. The
 * pass over the scene waits until a pixel is read, holds a few patches at a time, and is shared by
 * the threads that wait for it.
 */
final class SceneAerosol {
  private static final double PATCH_METRES = 3000;
  private static final int SMALLEST_PATCH = 8;

  /** Pixels finer than 6 m, or of unknown size, get patches of this side. */
  private static final int LARGEST_PATCH = 512;

  /** A larger patch is thinned to this many pixels a side, which fill one block. */
  private static final int SAMPLES_A_SIDE = (int) Math.sqrt(Conditions.SIZE);

  private static final int NOT_LAND_IN_SUN = Flag.UNUSABLE | Flag.SNOW.mask() | Flag.WATER.mask();

  private final Raster scene;
  private final List<CorrectedBand> bands;
  private final AtmosphereInputs inputs;
  private final Platform platform;
  private final Environment environment;
  private final int side;
  private final int columns;
  private final float[] retrieved;
  private final List<SharedWork<Boolean>> tiles;
  private final SharedWork<AerosolField> field = new SharedWork<>(this::smooth);

  /** The bands are those that {@link DarkVegetation#chooseBands} picks. */
  SceneAerosol(
      Raster scene,
      List<CorrectedBand> bands,
      AtmosphereInputs inputs,
      Platform platform,
      Environment environment) {
    this.scene = scene;
    this.bands = bands;
    this.inputs = inputs;
    this.platform = platform;
    this.environment = environment;
    double pixels =
        new Observation(scene).pixelSize().map(metres -> PATCH_METRES / metres).orElse(100.0);
    side = (int) Math.max(SMALLEST_PATCH, Math.min(LARGEST_PATCH, Math.round(pixels)));
    columns = (scene.grid().width() + side - 1) / side;
    Optional<float[]> known = environment.recall(scene, BandNames.AOT550);
    retrieved =
        known.orElseGet(() -> new float[columns * ((scene.grid().height() + side - 1) / side)]);
    int tileSide = LARGEST_PATCH / side * side;
    tiles =
        scene.grid().bounds().tiles(tileSide, tileSide).stream()
            .filter(tile -> known.isEmpty())
            .map(tile -> new SharedWork<>(() -> retrieve(tile)))
            .toList();
  }

  /** Replaces the default depth of a window, and its flag where dark vegetation is near. */
  void fill(Window window, AtmosphereSamples samples) {
    if (!field.isDone()) {
      SharedWork.finish(tiles);
    }
    AerosolField smooth = field.get();
    for (int y = window.y(), i = 0; y < window.y() + window.height(); y++) {
      for (int x = window.x(); x < window.x() + window.width(); x++, i++) {
        samples.aot550()[i] = smooth.depth((x + 0.5f) / side, (y + 0.5f) / side);
        if (smooth.isSupported(x / side, y / side)) {
          samples.flags()[i] &= ~Flag.DEFAULT_AEROSOL.mask();
        }
      }
    }
  }

  private AerosolField smooth() {
    if (!tiles.isEmpty()) {
      environment.remember(scene, BandNames.AOT550, retrieved);
    }
    if (IntStream.range(0, retrieved.length).allMatch(i -> Float.isNaN(retrieved[i]))) {
      environment.warn(
          scene.name()
              + " shows no clear, dark vegetation to retrieve aerosol from; "
              + AtmosphericCorrection.DEFAULT_SERVES);
    }
    return new AerosolField(retrieved, columns, (float) AtmosphereParameters.DEFAULT_AOT550);
  }

  private boolean retrieve(Window tile) {
    environment.checkCancelled();
    CorrectedBand blue = bands.get(DarkVegetation.BLUE);
    Samples samples =
        Samples.read(
            scene,
            tile,
            Stream.concat(
                Stream.of(BandNames.SZA, BandNames.SAA, blue.vza(), blue.vaa(), BandNames.FLAGS),
                bands.stream().map(CorrectedBand::apparent)));
    float[] flags = samples.get(BandNames.FLAGS);
    AtmosphereSamples atmosphere = inputs.read(tile, flags);
    AngleSamples angles = blue.angles(samples);
    List<float[]> reflectance = bands.stream().map(band -> samples.get(band.apparent())).toList();
    DarkVegetation method =
        new DarkVegetation(bands.stream().map(CorrectedBand::table).toList(), platform);
    Conditions block = new Conditions();
    float[][] apparent = new float[bands.size()][Conditions.SIZE];
    for (Window patch : tile.tiles(side, side)) {
      int[] clear = clearPixels(patch, tile, flags);
      gather(clear, angles, atmosphere, block);
      for (int band = 0; band < apparent.length; band++) {
        gather(clear, reflectance.get(band), apparent[band]);
      }
      retrieved[patch.y() / side * columns + patch.x() / side] =
          method.retrieve(block, apparent, clear.length);
    }
    return true;
  }

  private static void gather(
      int[] pixels, AngleSamples angles, AtmosphereSamples atmosphere, Conditions into) {
    Conditions pixel = new Conditions();
    for (int i = 0; i < pixels.length; i++) {
      angles.load(pixels[i], 1, pixel);
      atmosphere.load(pixels[i], 1, pixel);
      into.copy(pixel, 0, i);
    }
  }

  private static void gather(int[] pixels, float[] samples, float[] into) {
    for (int i = 0; i < pixels.length; i++) {
      into[i] = samples[pixels[i]];
    }
  }

  /** The indices in a tile of evenly spread pixels of a patch, where they show land in the sun. */
  private static int[] clearPixels(Window patch, Window tile, float[] flags) {
    int across = Math.min(SAMPLES_A_SIDE, patch.width());
    int down = Math.min(SAMPLES_A_SIDE, patch.height());
    int[] clear = new int[across * down];
    int count = 0;
    for (int i = 0; i < clear.length; i++) {
      int row = patch.y() - tile.y() + i / across * patch.height() / down;
      int column = patch.x() - tile.x() + i % across * patch.width() / across;
      clear[count] = row * tile.width() + column;
      count += ((int) flags[clear[count]] & NOT_LAND_IN_SUN) == 0 ? 1 : 0;
    }
    return Arrays.copyOf(clear, count);
  }
}
