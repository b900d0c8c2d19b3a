package org.albedotoolbox.science.inversion;

import java.util.stream.Stream;
import org.albedotoolbox.science.geometry.Geometry;

/**
 * Every observation of a short run of pixels, one array for each observation and layer. It is
 * reused for the next run. An observation of weight 0 is left out, but its numbers must be finite;
 * in the others only a band's reflectance may be NaN.
 *
 * <p>The layers are either the block's own arrays or borrowed ones, which begin at {@link #start}
 * and must not be written. Weights, counts and sums are always its own.
 */
public final class StackBlock {
  /** Arrays hold a whole number of the widest vectors, so vector loops need no tail. */
  static final int LANES = 16;

  /**
   * With its header an array then fills whole cache lines, so arrays allocated in a row are aligned
   * alike. That is worth a tenth of the time.
   */
  private static final int PADDING = 12;

  /** How many pixels fit. */
  public final int pixels;

  /** The length of the block's own arrays. */
  public final int capacity;

  public final int observations;
  public final int bands;

  /** 1 where all bands share their view angles, else one for each band. */
  public final int viewGroups;

  /** By observation and pixel: whole numbers, whose bits mean what the caller likes. */
  public final float[][] flags;

  /** Degrees, by observation and pixel. */
  public final float[][] sza;

  public final float[][] saa;

  /** Degrees, by view group, observation and pixel. */
  public final float[][][] vza;

  public final float[][][] vaa;

  /** By band, observation and pixel. */
  public final float[][][] reflectance;

  /** As the reflectance, or of length 0 where no observation states one. */
  public final float[][][] uncertainty;

  /**
   * Kernel values that replace those of the geometry, as the reflectance; of length 0 where none
   * do.
   */
  public final float[][][] vol;

  public final float[][][] geo;

  /** Layers that only the caller reads. */
  public final float[][][] carried;

  /** By observation and pixel. Observations are in order of time. */
  public final float[][] weight;

  /** By pixel, how many observations have weight. */
  public final int[] count;

  /** How many pixels are filled. */
  public int size;

  /** Where the first pixel lies in the layers. */
  public int start;

  /** By band and pixel, the weighted sum of the reflectance. */
  final float[][] sums;

  /** It changes only from one run of pixels to the next. */
  BlockMath math;

  private final MathChoice mathChoice;

  /** By layer, in the order of the fields above, and observation. */
  private final float[][][] layers;

  private final float[][][] own;
  private final LayerCopier copier = new LayerCopier();
  private final float[] local;
  private boolean borrowed;
  private boolean summed;

  /** A block that carries no layers of the caller's. */
  public StackBlock(
      int pixels,
      int observations,
      int bands,
      boolean anglesByBand,
      boolean uncertain,
      boolean ownKernels) {
    this(pixels, observations, bands, anglesByBand, uncertain, ownKernels, 0);
  }

  public StackBlock(
      int pixels,
      int observations,
      int bands,
      boolean anglesByBand,
      boolean uncertain,
      boolean ownKernels,
      int carriedLayers) {
    this.pixels = (pixels + LANES - 1) / LANES * LANES;
    capacity = this.pixels + PADDING;
    this.observations = observations;
    this.bands = bands;
    viewGroups = anglesByBand ? bands : 1;
    flags = new float[observations][capacity];
    sza = new float[observations][capacity];
    saa = new float[observations][capacity];
    vza = new float[viewGroups][observations][capacity];
    vaa = new float[viewGroups][observations][capacity];
    reflectance = new float[bands][observations][capacity];
    uncertainty = new float[uncertain ? bands : 0][observations][capacity];
    vol = new float[ownKernels ? bands : 0][observations][capacity];
    geo = new float[vol.length][observations][capacity];
    carried = new float[carriedLayers][observations][capacity];
    weight = new float[observations][capacity];
    count = new int[capacity];
    sums = new float[bands][capacity];
    local = new float[capacity];
    mathChoice = new MathChoice(observations, capacity);
    math = mathChoice.next(0);
    float[][][] first = {flags, sza, saa};
    layers =
        Stream.of(first, vza, vaa, reflectance, uncertainty, vol, geo, carried)
            .flatMap(Stream::of)
            .toArray(float[][][]::new);
    own = Stream.of(layers).map(float[][]::clone).toArray(float[][][]::new);
  }

  public boolean isUncertain() {
    return uncertainty.length > 0;
  }

  public int layerCount() {
    return layers.length;
  }

  /** The block's own array, for a caller that fills it and then passes it to {@link #take}. */
  public float[] ownArray(int layer, int observation) {
    return own[layer][observation];
  }

  /**
   * Moves on to the next pixels. It borrows the arrays where that saves a copy.
   *
   * @param sources by layer and observation
   */
  public void take(float[][][] sources, int first, int pixelCount) {
    math = mathChoice.next(pixelCount);
    size = pixelCount;
    start = first;
    borrowed = true;
    summed = false;
    for (int layer = 0; layer < layers.length; layer++) {
      System.arraycopy(sources[layer], 0, layers[layer], 0, observations);
    }
    // Vector loops read on to the end of a vector, which might lie beyond a borrowed array's.
    if (!math.readsAtAnyOffset() || size % LANES != 0) {
      own();
    }
  }

  /** Copies borrowed layers, so that they begin at 0 and may be written. */
  public void own() {
    for (int layer = 0; borrowed && layer < layers.length; layer++) {
      copier.copy(layers[layer], start, own[layer], size);
      System.arraycopy(own[layer], 0, layers[layer], 0, observations);
    }
    start = 0;
    borrowed = false;
  }

  /** One of the layers' arrays as if it began at 0; to be read before the next call. */
  public float[] fromZero(float[] layer) {
    if (start == 0) {
      return layer;
    }
    System.arraycopy(layer, start, local, 0, size);
    return local;
  }

  /** Leaves an observation of one pixel out. */
  public void drop(int observation, int pixel) {
    if (weight[observation][pixel] > 0) {
      weight[observation][pixel] = 0;
      count[pixel]--;
      summed = false;
    }
  }

  /** The same as below for one pixel; kept for programs written against a release. */
  public void blank(int observation, int pixel) {
    blank(observation, new int[] {pixel}, 1);
  }

  /** Makes the numbers of some pixels of an observation finite, where it is left out. */
  public void blank(int observation, int[] places, int placeCount) {
    own();
    for (int layer = 1; layer < layers.length - carried.length; layer++) {
      float[] values = layers[layer][observation];
      for (int k = 0; k < placeCount; k++) {
        values[places[k]] = 0;
      }
    }
  }

  /** Brings the {@link #sums} up to date. */
  void sum() {
    for (int band = 0; !summed && band < bands; band++) {
      math.sum(weight, reflectance[band], start, sums[band], size);
    }
    summed = true;
  }

  /** To be called when weights or reflectances change. */
  void forgetSums() {
    summed = false;
  }

  int viewGroup(int band) {
    return viewGroups == 1 ? 0 : band;
  }

  Geometry geometry(int group, int observation, int pixel) {
    return Geometry.ofAzimuths(
        sza[observation][start + pixel],
        saa[observation][start + pixel],
        vza[group][observation][start + pixel],
        vaa[group][observation][start + pixel]);
  }
}
