package org.albedotoolbox.snap;

import java.awt.Rectangle;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.jspecify.annotations.Nullable;

/** Fetches raw samples from SNAP. */
@FunctionalInterface
interface TileSource {
  /**
   * @param spare an array that may receive the samples, if they are floats and fill it
   */
  RawSamples fetch(RasterDataNode node, Window window, float @Nullable [] spare);

  static Rectangle areaOf(Window window) {
    return new Rectangle(window.x(), window.y(), window.width(), window.height());
  }
}
