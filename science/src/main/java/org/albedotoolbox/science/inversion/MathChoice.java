package org.albedotoolbox.science.inversion;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses a block's {@link BlockMath}, which changes no result. Until it is compiled, the Vector
 * API is a hundred times slower than plain loops, and that costs a short run more than it gains. So
 * it takes over, where Java was started with its module, once the process has shown to be a long
 * one.
 */
final class MathChoice {
  /** A few seconds of work. Tests set the property to 0. */
  private static final long SAMPLES_BEFORE_VECTORS = Long.getLong("albedo.vectorAfter", 1L << 28);

  private static final boolean HAS_MODULE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  private static final AtomicLong SAMPLES = new AtomicLong();

  private final int observations;
  private final int capacity;
  private BlockMath math;
  private boolean settled = !HAS_MODULE;

  MathChoice(int observations, int capacity) {
    this.observations = observations;
    this.capacity = capacity;
    math = new LoopMath(observations, capacity);
  }

  /** For a new block of that many pixels. */
  BlockMath next(int pixels) {
    if (!settled && SAMPLES.addAndGet((long) pixels * observations) >= SAMPLES_BEFORE_VECTORS) {
      math = vectorsOr(math);
      settled = true;
    }
    return math;
  }

  private BlockMath vectorsOr(BlockMath loops) {
    try {
      return Class.forName(BlockMath.class.getPackageName() + ".VectorMath")
          .asSubclass(BlockMath.class)
          .getDeclaredConstructor(int.class, int.class)
          .newInstance(observations, capacity);
    } catch (ReflectiveOperationException | LinkageError e) {
      // An incubating API may change in a later Java, and the results are the same without it.
      return loops;
    }
  }
}
