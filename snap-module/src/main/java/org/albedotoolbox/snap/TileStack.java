package org.albedotoolbox.snap;

import java.util.List;
import org.albedotoolbox.memory.Spare;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;

/** The tiles of a result that SNAP wants filled: one window of each named band. */
record TileStack(Window window, List<String> names, List<Layer> layers) {
  /** A thread's arrays for samples that cannot go straight into their tile. */
  private static final Spare<float[][]> SPARE = new Spare<>();

  /** A tile of floats, or of integers with a value for NaN. */
  record Layer(RawSamples tile, int missing) {}

  void fillFrom(Raster raster) {
    IdleThreads.share(window, strip -> fill(raster, strip));
  }

  /** A copy of each tile's samples, row after row. */
  Object[] save() {
    Object[] copies = new Object[layers.size()];
    for (int i = 0; i < copies.length; i++) {
      RawSamples tile = layers.get(i).tile();
      copies[i] = tile.array() instanceof int[] ? new int[window.size()] : new float[window.size()];
      tile.copyTo(new RawSamples(copies[i], 0, window.width()), window);
    }
    return copies;
  }

  void restore(Object[] saved) {
    for (int i = 0; i < saved.length; i++) {
      new RawSamples(saved[i], 0, window.width()).copyTo(layers.get(i).tile(), window);
    }
  }

  private void fill(Raster raster, Window strip) {
    float[][] spare =
        SPARE
            .take()
            .filter(kept -> kept.length >= layers.size())
            .orElseGet(() -> new float[layers.size()][0]);
    float[][] samples = new float[layers.size()][];
    for (int i = 0; i < samples.length; i++) {
      RawSamples tile = layers.get(i).tile();
      if (tile.array() instanceof float[] floats
          && strip.equals(window)
          && tile.offset() == 0
          && tile.stride() == strip.width()) {
        samples[i] = floats;
      } else {
        spare[i] = spare[i].length < strip.size() ? new float[strip.size()] : spare[i];
        samples[i] = spare[i];
      }
    }
    raster.read(strip, names, samples);
    for (int i = 0; i < samples.length; i++) {
      copy(samples[i], strip, layers.get(i));
    }
    SPARE.keep(spare);
  }

  private void copy(float[] samples, Window strip, Layer layer) {
    Object target = layer.tile().array();
    for (int row = 0; row < strip.height() && samples != target; row++) {
      int from = row * strip.width();
      int to = layer.tile().start(strip.y() - window.y() + row);
      if (target instanceof int[] integers) {
        for (int i = 0; i < strip.width(); i++) {
          float value = samples[from + i];
          integers[to + i] = Float.isNaN(value) ? layer.missing() : (int) value;
        }
      } else {
        System.arraycopy(samples, from, target, to, strip.width());
      }
    }
  }
}
