package org.albedotoolbox.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.science.brdf.BrdfModel;
import org.albedotoolbox.science.inversion.FitBlock;
import org.albedotoolbox.science.inversion.Loops;
import org.albedotoolbox.science.inversion.Outcome;
import org.albedotoolbox.science.inversion.StackBlock;

/** What the fit of a block leaves, as the bands of a parameter product. Not thread-safe. */
final class BlockResults {
  private static final int[] FLAGS_BY_OUTCOME =
      IntStream.range(0, 1 << Outcome.values().length)
          .map(
              bits ->
                  Stream.of(Outcome.values())
                      .filter(outcome -> (bits & outcome.bit()) != 0)
                      .mapToInt(outcome -> Flag.valueOf(outcome.name()).mask())
                      .sum())
          .toArray();

  /** By band. */
  final FitBlock[] fits;

  /** By pixel: how many outliers were rejected. */
  final int[] rejected;

  /** By pixel: flags beyond those of the observations and the fits. */
  final int[] otherFlags;

  private final Stack stack;
  private final StackBlock block;
  private final Screening screening;
  private final Loops loops = new Loops();
  private final float[] used;
  private final float[] sums;
  private final int[] outcomes;
  private final Map<String, Writer> writers = new HashMap<>();

  /** Writes one band of the block into an array from an offset on. */
  @FunctionalInterface
  interface Writer {
    void write(float[] into, int offset);
  }

  BlockResults(Stack stack, BrdfModel model, StackBlock block, Screening screening) {
    this.stack = stack;
    this.block = block;
    this.screening = screening;
    fits =
        Stream.generate(() -> new FitBlock(model.parameterNames().size(), block.capacity))
            .limit(block.bands)
            .toArray(FitBlock[]::new);
    rejected = new int[block.capacity];
    otherFlags = new int[block.capacity];
    used = new float[block.capacity];
    sums = new float[block.capacity];
    outcomes = new int[block.capacity];
    ParameterLayout layout = new ParameterLayout(List.of(model), stack.bands());
    for (int band = 0; band < block.bands; band++) {
      name(layout, stack.bands().get(band), fits[band]);
    }
    writers.put(BandNames.N_OBS, (into, offset) -> copy(block.count, into, offset));
    writers.put(ParameterLayout.REJECTED, (into, offset) -> copy(rejected, into, offset));
    writers.put(BandNames.SZA, this::meanSun);
    writers.put(BandNames.AOT550, this::meanAerosol);
    writers.put(BandNames.FLAGS, this::flags);
  }

  Writer writer(String band) {
    return Objects.requireNonNull(writers.get(band), band);
  }

  private void name(ParameterLayout layout, Band band, FitBlock fit) {
    for (int i = 0; i < fit.parameters.length; i++) {
      name(layout.parameter(i, band), fit.parameters[i]);
      for (int j = 0; j <= i; j++) {
        name(layout.covariance(i, j, band), fit.spread[i][j]);
      }
    }
    name(BandNames.of(ParameterLayout.RMSE, band.name()), fit.rmse);
    name(BandNames.of(ParameterLayout.R2, band.name()), fit.r2);
    name(BandNames.of(ParameterLayout.WOD_WHITE_SKY, band.name()), fit.wodWhiteSky);
    name(BandNames.of(ParameterLayout.WOD_NBAR, band.name()), fit.wodNbar);
  }

  private void name(String band, float[] values) {
    writers.put(band, (into, offset) -> System.arraycopy(values, 0, into, offset, block.size));
  }

  private void copy(int[] values, float[] into, int offset) {
    for (int i = 0, size = block.size; i < size; i++) {
      into[offset + i] = values[i];
    }
  }

  private void meanSun(float[] into, int offset) {
    int size = block.size;
    Arrays.fill(sums, 0, size, 0);
    loops.cover(size);
    for (int j = 0; j < block.observations; j++) {
      loops.into(used).oneIfPositive(block.weight[j]);
      loops.into(sums).plusProduct(used, block.fromZero(block.sza[j]));
    }
    for (int i = 0; i < size; i++) {
      into[offset + i] = sums[i] / block.count[i];
    }
  }

  private void meanAerosol(float[] into, int offset) {
    int size = block.size;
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

  private void flags(float[] into, int offset) {
    int size = block.size;
    Arrays.fill(outcomes, 0, size, 0);
    for (FitBlock fit : fits) {
      unite(fit.outcomes, outcomes, size);
    }
    int outliers = Flag.OUTLIERS_REJECTED.mask();
    for (int i = 0; i < size; i++) {
      int ofFit = FLAGS_BY_OUTCOME[outcomes[i]] | -rejected[i] >> 31 & outliers;
      into[offset + i] = screening.flags(i) | otherFlags[i] | ofFit;
    }
  }

  private static void unite(int[] bits, int[] into, int size) {
    for (int i = 0; i < size; i++) {
      into[i] |= bits[i];
    }
  }
}
