package org.albedotoolbox.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.Raster;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Reads the inversion's result tile by tile on one thread, as a writer does. The stack has as many
 * pixels as the NumPy peer's, and at 200 MB it does not fit the processor's cache.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class InversionBenchmark {
  private static final int TILE = 256;
  private static final int PIXELS = 4 * TILE * TILE;

  @Param public InversionCase inversion = InversionCase.PLAIN;

  private Supplier<float[][]> pass = () -> new float[0][];

  @Setup
  public void prepare() {
    Raster fit = inversion.fit(Grid.ofPixels(TILE, PIXELS / TILE));
    List<String> names = inversion.outputs(fit);
    float[][] tile = new float[names.size()][TILE * TILE];
    pass =
        () -> {
          fit.grid().bounds().tiles(TILE, TILE).forEach(window -> fit.read(window, names, tile));
          return tile;
        };
  }

  @Benchmark
  @OperationsPerInvocation(PIXELS)
  public float[][] invert() {
    return pass.get();
  }

  /**
   * Runs one case. Like the peer it reports its best run.
   *
   * @param arguments an {@link InversionCase}, and the peer's rate in Mpixel/s where it is known
   */
  public static void main(String[] arguments) throws RunnerException {
    double rate =
        new Runner(
                new OptionsBuilder()
                    .include(InversionBenchmark.class.getName())
                    .param("inversion", arguments[0])
                    .shouldFailOnError(true)
                    .build())
            .runSingle()
            .getPrimaryResult()
            .getStatistics()
            .getMax();
    if (arguments.length > 1) {
      double peer = Double.parseDouble(arguments[1]);
      System.out.printf(
          Locale.ROOT,
          "NumPy peer: %.3f Mpixel/s; this is %.1f times as fast%n",
          peer,
          rate / peer);
    }
    System.out.printf(Locale.ROOT, "%.2f Mpixel/s%n", rate);
  }
}
