package org.albedotoolbox.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.inversion.BlockInversion;
import org.albedotoolbox.science.inversion.Prior;
import org.albedotoolbox.science.inversion.StackBlock;

/** The arrays and solvers that one thread needs to fit a stack, kept from window to window. */
final class Workspace {
  /**
   * Long enough for vector loops, short enough that a usual stack stays in the processor's cache.
   */
  private static final int BLOCK_PIXELS = 1024;

  private static final int BLOCK_FLOATS = 1 << 22;

  private final Stack stack;
  private final Fitting fitting;
  private final boolean detailed;
  private final StackBlock block;
  private final StackReader reader;
  private final Screening screening;
  private final BlockInversion inversion;
  private final BlockResults results;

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
    results = new BlockResults(stack, fitting.model(), block, screening);
  }

  boolean serves(Stack other, Fitting otherFitting, boolean needsDetail) {
    return stack == other && fitting.equals(otherFitting) && detailed == needsDetail;
  }

  /** Fits a window and writes the named bands from an offset on. */
  void fit(Window window, List<String> names, float[][] into, int start) {
    Optional<ParameterWindow> earlier = fitting.prior().map(prior -> prior.read(window));
    List<BlockResults.Writer> writers = names.stream().map(results::writer).toList();
    reader.read(
        window,
        (offset, size) -> {
          screening.apply();
          Arrays.fill(results.otherFlags, 0, size, 0);
          inversion.invert(
              earlier.map(samples -> priors(samples, offset)).orElse(null),
              results.fits,
              results.rejected);
          for (int i = 0; i < writers.size(); i++) {
            writers.get(i).write(into[i], start + offset);
          }
        });
  }

  private BlockInversion.Priors priors(ParameterWindow samples, int offset) {
    ProductPrior product = fitting.prior().orElseThrow();
    return (band, pixel) -> {
      Prior prior = product.at(samples, band, offset + pixel);
      results.otherFlags[pixel] |=
          prior == null && product.bands().get(band) >= 0 ? Flag.ASSUMED_INPUT.mask() : 0;
      return prior;
    };
  }
}
