package org.albedotoolbox.snap;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;

/**
 * Spares a result being computed once for each of its bands. Dialogs and {@code gpt OPERATOR} ask
 * for a row of tiles band by band, and the tiles of a long stack of sources push the results out of
 * SNAP's cache meanwhile. So once a recent tile is asked for again, this keeps a row of its own.
 */
final class RecentStacks {
  private final Raster raster;
  private final int capacity;

  /** The eldest first. A reference is empty until the first repeat, or where memory ran short. */
  private final Map<Key, SoftReference<Object[]>> recent = new LinkedHashMap<>();

  private boolean repeated;

  private record Key(Window window, List<String> names) {}

  /** Remembers that many stacks. */
  RecentStacks(Raster raster, int capacity) {
    this.raster = raster;
    this.capacity = capacity;
  }

  void fill(TileStack tiles) {
    Key key = new Key(tiles.window(), tiles.names());
    Optional<Object[]> known = recall(key);
    if (known.isPresent()) {
      tiles.restore(known.get());
    } else {
      tiles.fillFrom(raster);
      // Copies, because SNAP may reuse a tile's array.
      remember(key, new SoftReference<>(isRepeated() ? tiles.save() : null));
    }
  }

  private synchronized Optional<Object[]> recall(Key key) {
    repeated |= recent.containsKey(key);
    return Optional.ofNullable(recent.get(key)).map(SoftReference::get);
  }

  private synchronized boolean isRepeated() {
    return repeated;
  }

  private synchronized void remember(Key key, SoftReference<Object[]> samples) {
    recent.remove(key);
    recent.put(key, samples);
    if (recent.size() > capacity) {
      recent.remove(recent.keySet().iterator().next());
    }
  }
}
