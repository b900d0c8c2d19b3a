package org.albedotoolbox.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.inversion.BlockInversion;
import org.albedotoolbox.science.inversion.FitBlock;
import org.albedotoolbox.science.inversion.Outcome;
import org.albedotoolbox.science.inversion.Prior;
import org.albedotoolbox.science.inversion.StackBlock;

/** The arrays and solvers that one thread needs to fit a stack, kept from window to window. */
final class Workspace {
  /**
   * Long enough for vector loops, short enough that a usual stack stays in the processor's cache.
   */
  private static final int BLOCK_PIXELS = 768;

  private static final int BLOCK_FLOATS = 1 << 22;
  private static final int[] FLAGS_BY_OUTCOME =
      IntStream.range(0, 1 << Outcome.values().length)
          .map(
              bits ->
                  Stream.of(Outcome.values())
                      .filter(outcome -> (bits & outcome.bit()) != 0)
                      .mapToInt(outcome -> Flag.valueOf(outcome.name()).mask())
                      .sum())
          .toArray();

  private final Stack stack;
  private final Fitting fitting;
  private final boolean detailed;
  private final StackBlock block;
  private final StackReader reader;
  private final Screening screening;
  private final BlockInversion inversion;
  private final FitBlock[] fits;

  private final float[] sums;
  private final int[] rejected;
  private final int[] flags;
  private final Map<String, float[]> results = new HashMap<>();

  /** Only a detailed workspace has covariances and R². */
  Workspace(Stack stack, Fitting fitting, int pixels, boolean detailed) {
    this.stack = stack;
    this.fitting = fitting;
    this.detailed = detailed;
    int observations = stack.views().size();
    block =
        stack.newBlock(
            Math.max(
                1,
                Math.min(
                    Math.min(pixels, BLOCK_PIXELS),
                    BLOCK_FLOATS / (1 + observations * stack.layerCount()))));
    reader = new StackReader(stack, block);
    screening = new Screening(stack, block);
    inversion =
        new BlockInversion(
            block,
            fitting.model(),
            fitting.rules(),
            fitting.fixed(),
            fitting.rejectOutliers(),
            detailed);
    int parameters = fitting.model().parameterNames().size();
    fits =
        Stream.generate(() -> new FitBlock(parameters, block.capacity))
            .limit(block.bands)
            .toArray(FitBlock[]::new);
    sums = new float[block.capacity];
    rejected = new int[block.capacity];
    flags = new int[block.capacity];
    ParameterLayout layout = new ParameterLayout(List.of(fitting.model()), stack.bands());
    IntStream.range(0, block.bands)
        .forEach(band -> name(layout, stack.bands().get(band), fits[band]));
  }

  boolean serves(Stack other, Fitting otherFitting, boolean needsDetail) {
    return stack == other && fitting.equals(otherFitting) && detailed == needsDetail;
  }

  /** Fits a window and writes the named bands from an offset on. */
  void fit(Window window, List<String> names, float[][] into, int start) {
    Optional<ParameterWindow> earlier = fitting.prior().map(prior -> prior.read(window));
    boolean withFlags = names.contains(BandNames.FLAGS);
    reader.read(
        window,
        (offset, size) -> {
          screening.apply();
          for (int i = 0; withFlags && i < size; i++) {
            flags[i] = screening.flags(i);
          }
          inversion.invert(
              earlier.map(samples -> priors(samples, offset)).orElse(null), fits, rejected);
          for (int i = 0; i < names.size(); i++) {
            write(names.get(i), into[i], start + offset, size);
          }
        });
  }

  private BlockInversion.Priors priors(ParameterWindow samples, int offset) {
    ProductPrior product = fitting.prior().orElseThrow();
    return (band, pixel) -> {
      Prior prior = product.at(samples, band, offset + pixel);
      flags[pixel] |=
          prior == null && product.bands().get(band) >= 0 ? Flag.ASSUMED_INPUT.mask() : 0;
      return prior;
    };
  }

  private void name(ParameterLayout layout, Band band, FitBlock fit) {
    for (int i = 0; i < fit.parameters.length; i++) {
      results.put(layout.parameter(i, band), fit.parameters[i]);
      for (int j = 0; j <= i; j++) {
        results.put(layout.covariance(i, j, band), fit.spread[i][j]);
      }
    }
    Map.of(
            ParameterLayout.RMSE,
            fit.rmse,
            ParameterLayout.R2,
            fit.r2,
            ParameterLayout.WOD_WHITE_SKY,
            fit.wodWhiteSky,
            ParameterLayout.WOD_NBAR,
            fit.wodNbar)
        .forEach((quantity, values) -> results.put(BandNames.of(quantity, band.name()), values));
  }

  private void write(String name, float[] into, int offset, int size) {
    switch (name) {
      case BandNames.N_OBS -> copy(block.count, into, offset, size);
      case ParameterLayout.REJECTED -> copy(rejected, into, offset, size);
      case BandNames.SZA -> meanSun(into, offset, size);
      case BandNames.AOT550 -> meanAerosol(into, offset, size);
      case BandNames.FLAGS -> writeFlags(into, offset, size);
      default ->
          System.arraycopy(Objects.requireNonNull(results.get(name), name), 0, into, offset, size);
    }
  }

  private static void copy(int[] values, float[] into, int offset, int size) {
    for (int i = 0; i < size; i++) {
      into[offset + i] = values[i];
    }
  }

  private void meanSun(float[] into, int offset, int size) {
    Arrays.fill(sums, 0, size, 0);
    for (int j = 0; j < block.observations; j++) {
      addUsed(block.fromZero(block.sza[j]), block.weight[j], sums, size);
    }
    for (int i = 0; i < size; i++) {
      into[offset + i] = sums[i] / block.count[i];
    }
  }

  /** The ratio is 1 for any weight above 0, and unlike a comparison it vectorises. */
  private static void addUsed(float[] values, float[] weight, float[] sums, int size) {
    for (int i = 0; i < size; i++) {
      float lifted = weight[i] * 0x1p60f;
      sums[i] += values[i] * (lifted / (lifted + Float.MIN_NORMAL));
    }
  }

  private void meanAerosol(float[] into, int offset, int size) {
    Arrays.fill(into, offset, offset + size, 0);
    for (int j = 0; j < block.observations; j++) {
      float[] weight = block.weight[j];
      float[] value = block.fromZero(stack.aerosol(block)[j]);
      for (int i = 0; i < size; i++) {
        // Masking the bits needs no branch, and drops a NaN too.
        into[offset + i] +=
            Float.intBitsToFloat(
                Float.floatToRawIntBits(value[i]) & -Float.floatToRawIntBits(weight[i]) >> 31);
      }
    }
    for (int i = 0; i < size; i++) {
      into[offset + i] /= block.count[i];
    }
  }

  private void writeFlags(float[] into, int offset, int size) {
    int outliers = Flag.OUTLIERS_REJECTED.mask();
    for (int i = 0; i < size; i++) {
      int outcomes = 0;
      for (FitBlock fit : fits) {
        outcomes |= fit.outcomes[i];
      }
      into[offset + i] = flags[i] | FLAGS_BY_OUTCOME[outcomes] | (rejected[i] > 0 ? outliers : 0);
    }
  }
}
