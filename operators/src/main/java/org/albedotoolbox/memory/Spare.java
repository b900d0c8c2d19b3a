package org.albedotoolbox.memory;

import java.lang.ref.SoftReference;
import java.util.Optional;

/**
 * Keeps each thread's last workspace for its next window, unless memory runs short. Clearing fresh
 * arrays would cost more than much of the work done in them.
 */
public final class Spare<T> {
  private final ThreadLocal<SoftReference<T>> kept = new ThreadLocal<>();

  /** The caller has it alone: a read that calls another of its kind finds nothing here. */
  public Optional<T> take() {
    SoftReference<T> reference = kept.get();
    kept.remove();
    return Optional.ofNullable(reference).map(SoftReference::get);
  }

  public void keep(T workspace) {
    kept.set(new SoftReference<>(workspace));
  }
}
