package org.albedotoolbox.inversion;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.inversion.StackBlock;

/**
 * Reads a window of every observation once, and hands it on a block of pixels at a time. Outliers
 * and non-linear fits need all of a pixel's observations together; what the heap should not hold of
 * the window waits in a temporary file. Not thread-safe.
 */
final class StackReader {
  private static final long HEAP_FLOATS =
      Math.min(
          1 << 26,
          Runtime.getRuntime().maxMemory() / (24L * Runtime.getRuntime().availableProcessors()));

  private final List<Stack.View> views;
  private final StackBlock block;
  private final long heapFloats;

  /** By observation: the bands to read, each once, and the block's own array for each. */
  private final List<List<String>> names = new ArrayList<>();

  private final List<float[][]> targets = new ArrayList<>();

  /** By observation and layer: its place among the names, or -1 where the view lacks it. */
  private final int[][] places;

  /** By layer and observation: the arrays that the block takes. */
  private final float[][][] sources;

  private final boolean complete;
  private final int widest;
  private final List<float[][]> held = new ArrayList<>();
  private float[][] passing = new float[0][];

  StackReader(Stack stack, StackBlock block) {
    this(stack, block, HEAP_FLOATS);
  }

  StackReader(Stack stack, StackBlock block, long heapFloats) {
    this.block = block;
    this.heapFloats = heapFloats;
    views = stack.views();
    places = new int[views.size()][];
    sources = new float[block.layerCount()][views.size()][];
    for (int j = 0; j < views.size(); j++) {
      int observation = j;
      List<String> layers = views.get(j).layers();
      List<String> distinct = layers.stream().filter(name -> !name.isEmpty()).distinct().toList();
      names.add(distinct);
      places[j] = layers.stream().mapToInt(distinct::indexOf).toArray();
      targets.add(
          distinct.stream()
              .map(name -> block.ownArray(layers.indexOf(name), observation))
              .toArray(float[][]::new));
    }
    complete = Arrays.stream(places).flatMapToInt(IntStream::of).allMatch(place -> place >= 0);
    widest = names.stream().mapToInt(List::size).max().orElse(1);
  }

  /** Hears of each block once it is filled. */
  @FunctionalInterface
  interface Consumer {
    void accept(int offset, int size);
  }

  /** Samples in memory are used where they lie; all others are read in one large piece a view. */
  void read(Window window, Consumer consumer) {
    int pixels = window.size();
    if (pixels > block.pixels && borrow(window, consumer)) {
      return;
    }
    if (pixels <= block.pixels || views.stream().allMatch(view -> view.raster().isResident())) {
      int offset = 0;
      for (Window part : window.tiles(block.pixels, Math.max(1, block.pixels / window.width()))) {
        for (int j = 0; j < views.size(); j++) {
          views.get(j).raster().read(part, names.get(j), targets.get(j));
        }
        handOnOwn(offset, part.size(), consumer);
        offset += part.size();
      }
      return;
    }
    try (Spill spill = new Spill(block.pixels)) {
      int inHeap = load(window, spill);
      if (inHeap == views.size() && complete) {
        handOn(held, 0, pixels, consumer);
        return;
      }
      for (int offset = 0; offset < pixels; offset += block.pixels) {
        int size = Math.min(block.pixels, pixels - offset);
        for (int j = 0; j < views.size(); j++) {
          float[][] arrays = targets.get(j);
          for (int layer = 0; j < inHeap && layer < arrays.length; layer++) {
            System.arraycopy(held.get(j)[layer], offset, arrays[layer], 0, size);
          }
          if (j >= inHeap) {
            spill.read(j - inHeap, offset, size, arrays);
          }
        }
        handOnOwn(offset, size, consumer);
      }
    }
  }

  /** Returns false, having done nothing, unless all samples are lent and begin alike. */
  private boolean borrow(Window window, Consumer consumer) {
    List<float[][]> lent = new ArrayList<>();
    int start = -1;
    for (int j = 0; complete && j < views.size(); j++) {
      float[][] arrays = new float[names.get(j).size()][];
      for (int k = 0; k < arrays.length; k++) {
        Optional<FloatBuffer> samples = views.get(j).raster().lend(window, names.get(j).get(k));
        if (samples.isEmpty() || (start >= 0 && start != samples.get().arrayOffset())) {
          return false;
        }
        start = samples.get().arrayOffset();
        arrays[k] = samples.get().array();
      }
      lent.add(arrays);
    }
    if (start >= 0) {
      handOn(lent, start, window.size(), consumer);
    }
    return start >= 0;
  }

  /** Returns how many observations stay in the heap. */
  private int load(Window window, Spill spill) {
    int pixels = window.size();
    // The arrays keep the length of the largest window, so a smaller one makes no more room.
    int length = Math.max(pixels, passing.length == 0 ? 0 : passing[0].length);
    int inHeap = (int) Math.min(views.size(), heapFloats / ((long) widest * length));
    if (passing.length == 0 || passing[0].length < length) {
      passing = new float[inHeap < views.size() ? widest : 1][length];
      held.clear();
    }
    for (int j = 0; j < views.size(); j++) {
      int count = names.get(j).size();
      if (j < inHeap && held.size() == j) {
        held.add(new float[count][length]);
      }
      float[][] samples = j < inHeap ? held.get(j) : Arrays.copyOf(passing, count);
      views.get(j).raster().read(window, names.get(j), samples);
      if (j >= inHeap) {
        spill.write(samples, pixels);
      }
    }
    return inHeap;
  }

  /** Hands on a whole window, given by observation and name. */
  private void handOn(List<float[][]> samples, int start, int pixels, Consumer consumer) {
    for (int j = 0; j < views.size(); j++) {
      for (int layer = 0; layer < sources.length; layer++) {
        sources[layer][j] = samples.get(j)[places[j][layer]];
      }
    }
    for (int offset = 0; offset < pixels; offset += block.pixels) {
      block.take(sources, start + offset, Math.min(block.pixels, pixels - offset));
      consumer.accept(offset, block.size);
    }
  }

  /** Hands on what was read into the block itself. No flags are 0; any other gap is NaN. */
  private void handOnOwn(int offset, int size, Consumer consumer) {
    for (int j = 0; j < views.size(); j++) {
      for (int layer = 0; layer < sources.length; layer++) {
        int place = places[j][layer];
        sources[layer][j] = place < 0 ? block.ownArray(layer, j) : targets.get(j)[place];
        if (place < 0) {
          Arrays.fill(sources[layer][j], 0, size, layer == Stack.FLAGS ? 0 : Float.NaN);
        }
      }
    }
    block.take(sources, 0, size);
    consumer.accept(offset, size);
  }
}
