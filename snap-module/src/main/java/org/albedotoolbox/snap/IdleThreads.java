package org.albedotoolbox.snap;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.media.jai.JAI;
import org.albedotoolbox.raster.Window;

/**
 * Shares a tile out among the threads that SNAP allows but does not use. Its writers set all their
 * threads on the bands of one tile, where all but one wait for the operator.
 */
final class IdleThreads {
  private static final int FEWEST_PIXELS = 1 << 14;
  private static final AtomicInteger BUSY = new AtomicInteger();
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "albedo-tile");
            thread.setDaemon(true);
            return thread;
          });

  private IdleThreads() {}

  /** Works on the window in strips. Returns, or throws the first failure, once all have ended. */
  static void share(Window window, Consumer<Window> work) {
    int wanted = Math.min(window.height(), window.size() / FEWEST_PIXELS);
    int threads = reserve(wanted);
    try {
      List<Window> strips = window.tiles(window.width(), (window.height() - 1) / threads + 1);
      AtomicReference<Throwable> failure = new AtomicReference<>();
      List<CompletableFuture<Void>> others = new ArrayList<>();
      for (Window strip : strips.subList(1, strips.size())) {
        others.add(CompletableFuture.runAsync(() -> attempt(work, strip, failure), HELPERS));
      }
      attempt(work, strips.get(0), failure);
      others.forEach(CompletableFuture::join);
      if (failure.get() instanceof Error error) {
        throw error;
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
    } finally {
      BUSY.addAndGet(-threads);
    }
  }

  /** The caller's own thread, and as many more as are idle. */
  private static int reserve(int wanted) {
    int allowed = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    while (true) {
      int busy = BUSY.get();
      int threads = Math.max(1, Math.min(wanted, allowed - busy));
      if (BUSY.compareAndSet(busy, busy + threads)) {
        return threads;
      }
    }
  }

  private static void attempt(
      Consumer<Window> work, Window strip, AtomicReference<Throwable> failure) {
    try {
      work.accept(strip);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
