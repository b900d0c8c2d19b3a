package org.albedotoolbox.inversion;

import static org.albedotoolbox.inversion.Scenes.invert;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.brdf.BrdfModels;
import org.albedotoolbox.science.inversion.StackBlock;
import org.albedotoolbox.sensor.Observation;
import org.junit.Test;

/** However a stack reaches the solver, a pixel's result is the same and the input is untouched. */
public class StackReaderTest {
  private static final int DAYS = 11;
  private static final Grid GRID = Grid.ofPixels(64, 50);

  /** Faults lie in the last rows only, so that the first blocks are used as they are. */
  private static final int FIRST_FAULT = 64 * 30;

  private static final float[] FAULTS = {
    Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, 9.96921e36f, -9999, 90
  };

  private static List<Product> faultyStack() {
    Scenes.Edit noise = Scenes.noiseAndClouds(0.08);
    Random random = new Random(5);
    return Scenes.stack(
        DAYS,
        GRID,
        BrdfModels.rossLi(),
        (day, band, samples) -> {
          noise.apply(day, band, samples);
          for (int i = FIRST_FAULT; i < samples.length; i++) {
            if (random.nextInt(150) == 0) {
              samples[i] = FAULTS[random.nextInt(FAULTS.length)];
            }
          }
        });
  }

  /** As a file is: it lends nothing and is read in large pieces. */
  private static Product onDisk(Product product) {
    return onDisk(product, into -> {});
  }

  private static Product onDisk(Product product, Consumer<float[][]> observer) {
    Raster raster = product.parts().get(0);
    return Product.of(
        new DerivedRaster(raster, raster.bands(), raster.metadata()) {
          @Override
          public void read(Window window, List<String> names, float[][] into) {
            observer.accept(into);
            raster.read(window, names, into);
          }
        });
  }

  private static float[][] everything(Raster raster) {
    return raster.read(GRID.bounds(), raster.bandNames());
  }

  @Test
  public void lentCopiedAndSinglePixelsGiveTheSameBits() {
    for (String setting : List.of("model=ross-li", "keepOutliers=true", "model=mrpv")) {
      List<Product> stack = faultyStack();
      Raster fit = invert(stack, setting);
      float[][] lent = everything(fit);
      float[][] read =
          everything(invert(stack.stream().map(StackReaderTest::onDisk).toList(), setting));
      assertTrue(setting, Arrays.deepEquals(lent, read));
      for (int pixel = 0; pixel < GRID.bounds().size(); pixel += 7) {
        Window one = new Window(pixel % GRID.width(), pixel / GRID.width(), 1, 1);
        float[][] alone = fit.read(one, fit.bandNames());
        for (int band = 0; band < alone.length; band++) {
          String where = setting + ", " + fit.bandNames().get(band) + ", pixel " + pixel;
          assertEquals(where, lent[band][pixel], alone[band][0], 0);
        }
      }
      List<Product> fresh = faultyStack();
      for (int day = 0; day < DAYS; day++) {
        assertTrue(
            Arrays.deepEquals(
                everything(fresh.get(day).parts().get(0)),
                everything(stack.get(day).parts().get(0))));
      }
    }
  }

  @Test
  public void whatLiesUnderACloudFlagDoesNotMatter() {
    for (String model : List.of("model=ross-li", "model=mrpv")) {
      float[][] expected = everything(invert(withDayMasked("", 0), model));
      for (String band : List.of("sr_nir", "sza", "saa", "vza", "vaa")) {
        for (float fault : FAULTS) {
          float[][] actual = everything(invert(withDayMasked(band, fault), model));
          for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(model + " " + band + " " + fault, expected[i], actual[i], 0);
          }
        }
      }
    }
  }

  private static List<Product> withDayMasked(String spoilt, float value) {
    Scenes.Edit noise = Scenes.noiseAndClouds(0.03);
    return Scenes.stack(
        DAYS,
        GRID,
        BrdfModels.rossLi(),
        (day, band, samples) -> {
          noise.apply(day, band, samples);
          if (day == DAYS - 1 && (band.equals("flags") || band.equals(spoilt))) {
            Arrays.fill(samples, band.equals(spoilt) ? value : Flag.CLOUD.mask());
          }
        });
  }

  @Test
  public void aSmallWindowAfterALargeOneStaysWithinTheBudget() {
    Set<float[]> arrays = new HashSet<>();
    List<Observation> views =
        faultyStack().stream()
            .map(view -> onDisk(view, into -> Collections.addAll(arrays, into)))
            .map(view -> new Observation(view.parts().get(0)))
            .toList();
    Stack stack = new Stack(views, Collections.nCopies(DAYS, 1f), views.get(0).spectralBands());
    long oneView = (long) stack.layerCount() * GRID.bounds().size();
    StackReader reader = new StackReader(stack, stack.newBlock(100), 3 * oneView);
    reader.read(GRID.bounds(), (offset, size) -> {});
    reader.read(new Window(0, 0, 64, 3), (offset, size) -> {});
    // Three views stay, and the others pass through the room of a fourth.
    assertEquals(4 * oneView, arrays.stream().mapToLong(array -> array.length).sum());
  }

  @Test
  public void aStackBeyondTheHeapArrivesWhole() {
    List<Observation> views =
        faultyStack().stream().map(view -> new Observation(onDisk(view).parts().get(0))).toList();
    Stack stack = new Stack(views, Collections.nCopies(DAYS, 1f), views.get(0).spectralBands());
    StackBlock block = stack.newBlock(500);
    float[][] found = new float[DAYS][GRID.bounds().size()];
    long roomForFour = 4L * stack.layerCount() * GRID.bounds().size();
    new StackReader(stack, block, roomForFour)
        .read(
            GRID.bounds(),
            (offset, size) -> {
              for (int day = 0; day < DAYS; day++) {
                System.arraycopy(block.reflectance[1][day], block.start, found[day], offset, size);
              }
            });
    for (int day = 0; day < DAYS; day++) {
      assertArrayEquals(views.get(day).raster().read(GRID.bounds(), "sr_nir"), found[day], 0);
    }
  }
}
