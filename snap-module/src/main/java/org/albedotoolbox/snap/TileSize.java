package org.albedotoolbox.snap;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.media.jai.JAI;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.Raster;
import org.esa.snap.core.datamodel.Product;

/** Chooses a result's tiles so that its sources are read once, and in few pieces. */
final class TileSize {
  private static final Dimension USUAL = new Dimension(512, 512);

  /** BEAM-DIMAP is read and written with a system call or two for each row of a tile. */
  private static final Dimension FLAT = new Dimension(2048, 64);

  private static final int FEWEST_PIXELS = 128 * 128;
  private static final int MOST_PIXELS = 640 * 640;
  private static final int FLATTEST = 32;

  /** SNAP may ask for a row of tiles band by band, so a row of stacks must fit its cache. */
  private static final double SHARE_OF_CACHE = 0.75;

  private TileSize() {}

  static Dimension of(Raster result, List<Product> sources) {
    Grid grid = result.grid();
    List<Dimension> wishes = sources.stream().map(source -> wish(source, grid)).distinct().toList();
    Dimension size = wishes.size() == 1 ? wishes.get(0) : USUAL;
    long lineBytes = (long) Float.BYTES * grid.width() * result.bands().size();
    double rowBytes = SHARE_OF_CACHE * JAI.getDefaultInstance().getTileCache().getMemoryCapacity();
    int height = size.height;
    while (height > FLATTEST && height * lineBytes > rowBytes) {
      height = (height + 1) / 2;
    }
    return new Dimension(Math.min(size.width, grid.width()), Math.min(height, grid.height()));
  }

  private static Dimension wish(Product source, Grid grid) {
    if (source.getSceneRasterWidth() != grid.width()
        || source.getSceneRasterHeight() != grid.height()) {
      return USUAL;
    }
    if (Stream.of(source.getBands())
        .limit(1)
        .anyMatch(band -> DimapBand.behind(band).isPresent())) {
      return FLAT;
    }
    return Optional.ofNullable(source.getPreferredTileSize())
        .filter(own -> (long) own.width * own.height >= FEWEST_PIXELS)
        .filter(own -> (long) own.width * own.height <= MOST_PIXELS)
        .orElse(USUAL);
  }
}
