package org.albedotoolbox.snap;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.File;
import java.io.RandomAccessFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.media.jai.JAI;
import org.albedotoolbox.operator.Output;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The short cuts past SNAP's tiles and threads change no value. */
public class TilingTest {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 257;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private int parallelism;

  @Before
  public void allowFourThreads() {
    GPF.getDefaultInstance().getOperatorSpiRegistry().loadOperatorSpis();
    parallelism = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    JAI.getDefaultInstance().getTileScheduler().setParallelism(4);
  }

  @After
  public void restoreThreads() {
    JAI.getDefaultInstance().getTileScheduler().setParallelism(parallelism);
  }

  /** A ramp of floats, and one of scaled integers whose 7 is no-data. */
  private File stored() throws Exception {
    Product product = Scenes.utm("scene", WIDTH, HEIGHT, 500_000);
    short[] counts = new short[WIDTH * HEIGHT];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (short) (i % 50_000);
    }
    Band scaled = Scenes.add(product, "scaled", ProductData.TYPE_UINT16, counts);
    scaled.setScalingFactor(0.5);
    scaled.setNoDataValue(7);
    scaled.setNoDataValueUsed(true);
    File file = new File(folder.newFolder(), "scene.dim");
    ProductIO.writeProduct(product, file, "BEAM-DIMAP", false);
    return file;
  }

  private static Product read(File file, Map<String, Object> more) {
    Map<String, Object> parameters = new HashMap<>(more);
    parameters.put("file", file);
    return GPF.createProduct("Read", parameters);
  }

  private static float[] window(Product product, String band, Window window) {
    return Probe.input(product).partWith(band).orElseThrow().read(window, band);
  }

  @Test
  public void beamDimapIsReadDirectlyWithTheSameValues() throws Exception {
    File file = stored();
    for (Product product : List.of(ProductIO.readProduct(file), read(file, Map.of()))) {
      assertTrue(DimapBand.behind(product.getBand("ramp")).isPresent());
      assertArrayEquals(
          new float[] {6, 7, 306, 307}, window(product, "ramp", new Window(6, 0, 2, 2)), 0);
      assertArrayEquals(
          new float[] {3, Float.NaN, 153, 153.5f},
          window(product, "scaled", new Window(6, 0, 2, 2)),
          0);
      assertEquals(20_000, window(product, "scaled", new Window(100, 133, 1, 1))[0], 0);
    }
    Product subset =
        read(
            file, Map.of("useAdvancedOptions", true, "pixelRegion", new Rectangle(10, 20, 50, 50)));
    assertEquals(21 * WIDTH + 12, window(subset, "ramp", new Window(2, 1, 1, 1))[0], 0);
  }

  @Test
  public void aBandThatWasChangedIsNotTakenFromItsFile() throws Exception {
    Product product = ProductIO.readProduct(stored());
    Band edited = product.getBand("ramp");
    edited.setSourceImage(product.addBand("twice", "2 * X").getSourceImage());
    assertFalse(DimapBand.behind(edited).isPresent());
    assertArrayEquals(new float[] {1, 3}, window(product, "ramp", new Window(0, 0, 2, 1)), 0);
  }

  @Test
  public void aFileCutShortIsNamed() throws Exception {
    File file = stored();
    Product product = ProductIO.readProduct(file);
    try (var data = new RandomAccessFile(new File(file.getParent(), "scene.data/ramp.img"), "rw")) {
      data.setLength(1000);
    }
    BadInputException error =
        assertThrows(
            BadInputException.class, () -> window(product, "ramp", new Window(0, 9, 5, 5)));
    assertTrue(error.getMessage(), error.getMessage().contains("ramp.img"));
  }

  @Test
  public void tilesFollowTheSources() throws Exception {
    Product tiled = Scenes.utm("scene", WIDTH, HEIGHT, 500_000);
    tiled.setPreferredTileSize(256, 128);
    assertEquals(new Dimension(256, 128), copy(tiled, window -> {}).getPreferredTileSize());
    assertEquals(
        new Dimension(WIDTH, 64),
        copy(ProductIO.readProduct(stored()), window -> {}).getPreferredTileSize());
  }

  /** The ramp as floats and as integers; the observer hears of each read beyond the first pixel. */
  private static Product copy(Product source, Consumer<Window> observer) {
    return Probe.target(
        (inputs, environment) -> {
          Raster ramp = inputs.get(0).parts().get(0);
          var band = ramp.band("ramp").orElseThrow();
          return Output.of(
              new DerivedRaster(
                  ramp, List.of(band, band.withName("whole").asIntegral()), Map.of()) {
                @Override
                public void read(Window window, List<String> names, float[][] into) {
                  if (window.size() > 1) {
                    observer.accept(window);
                  }
                  ramp.read(window, names.stream().map(name -> "ramp").toList(), into);
                }
              });
        },
        source);
  }

  private static void assertRamp(Product product, String band) throws Exception {
    float[] values = product.getBand(band).readPixels(0, 0, WIDTH, HEIGHT, (float[]) null);
    for (int i = 0; i < values.length; i++) {
      assertEquals(i, values[i], 0);
    }
  }

  @Test
  public void idleThreadsShareATile() throws Exception {
    Set<Window> strips = ConcurrentHashMap.newKeySet();
    Product result = copy(Scenes.utm("scene", WIDTH, HEIGHT, 500_000), strips::add);
    assertRamp(result, "ramp");
    assertRamp(result, "whole");
    assertEquals(4, strips.size());
  }

  @Test
  public void aFailureOnAHelperIsTheTilesFailure() {
    Consumer<Window> failsLate =
        strip -> {
          if (strip.y() > 0) {
            throw new BadInputException("strip");
          }
        };
    assertThrows(
        BadInputException.class, () -> IdleThreads.share(new Window(0, 0, 512, 512), failsLate));
  }

  @Test
  public void aTileThatSnapKeepsLosingIsComputedTwiceAtMost() throws Exception {
    AtomicInteger pixels = new AtomicInteger();
    Product result =
        copy(Scenes.utm("scene", WIDTH, HEIGHT, 500_000), strip -> pixels.addAndGet(strip.size()));
    for (int round = 0; round < 5; round++) {
      assertRamp(result, round % 2 == 0 ? "ramp" : "whole");
      JAI.getDefaultInstance().getTileCache().flush();
    }
    assertEquals(2 * WIDTH * HEIGHT, pixels.get());
  }
}
