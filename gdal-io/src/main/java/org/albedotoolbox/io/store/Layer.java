package org.albedotoolbox.io.store;

import java.util.Collections;
import java.util.List;
import org.albedotoolbox.raster.Window;

/** One band of a file, which is cut into cells of one size from the upper left corner. */
public record Layer(SampleType type, int cellWidth, int cellHeight, Source source) {
  /** The parts of the window that lie in one cell each. */
  List<Window> pieces(Window window) {
    int left = window.x() % cellWidth;
    int top = window.y() % cellHeight;
    Window cells =
        new Window(
            window.x() - left, window.y() - top, window.width() + left, window.height() + top);
    List<Window> pieces = cells.tiles(cellWidth, cellHeight);
    pieces.replaceAll(window::intersect);
    // Threads that work side by side start on different strips, so neither waits for the other.
    Collections.rotate(pieces, window.x() / 7);
    return pieces;
  }

  /** Reads and decodes. Thread-safe. */
  @FunctionalInterface
  public interface Source {
    /** A block that covers the piece, which lies in one cell. It lasts until the thread's next. */
    Block fetch(Window piece);
  }
}
