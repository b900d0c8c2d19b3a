package org.albedotoolbox.snap;

import com.bc.ceres.core.NullProgressMonitor;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.Optional;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.gpf.internal.OperatorImage;
import org.esa.snap.core.image.BandOpImage;
import org.jspecify.annotations.Nullable;

/**
 * A band whose tiles SNAP would only fetch from its BEAM-DIMAP reader. That reader serves any
 * window at one cost, so asking it directly saves filling the tile cache with a stack that does not
 * fit there.
 */
record DimapBand(Band stored) {
  private static final String READER = "org.esa.snap.core.dataio.dimap.DimapProductReader";
  private static final String READ_OPERATOR = "org.esa.snap.core.gpf.common.ReadOp";

  /** Goes by the node's image, as SNAP's tiles do, so a computed band is never taken for stored. */
  static Optional<DimapBand> behind(RasterDataNode node) {
    RenderedImage image = node.getSourceImage().getImage(0);
    Band stored = null;
    if (image instanceof BandOpImage read) {
      stored = read.getBand();
    } else if (image instanceof OperatorImage computed
        && isOfClass(computed.getOperatorContext().getOperator(), READ_OPERATOR)) {
      stored = computed.getTargetBand();
    }
    return stored != null
            && stored.getDataType() == node.getDataType()
            && isOfClass(stored.getProductReader(), READER)
        ? Optional.of(new DimapBand(stored))
        : Optional.empty();
  }

  /** As {@link TileSource#fetch}. */
  RawSamples fetch(Window window, float @Nullable [] spare) {
    int type = stored.getDataType();
    ProductData data =
        type == ProductData.TYPE_FLOAT32 && spare != null && spare.length == window.size()
            ? ProductData.createInstance(spare)
            : ProductData.createInstance(type, window.size());
    try {
      stored
          .getProductReader()
          .readBandRasterData(
              stored,
              window.x(),
              window.y(),
              window.width(),
              window.height(),
              data,
              new NullProgressMonitor());
    } catch (IOException e) {
      throw new BadInputException(
          "SNAP cannot read "
              + stored.getName()
              + " of "
              + stored.getProduct().getName()
              + " ("
              + e.getMessage()
              + "); check that the product is complete",
          e);
    }
    return new RawSamples(data.getElems(), 0, window.width());
  }

  private static boolean isOfClass(@Nullable Object object, String name) {
    return object != null && object.getClass().getName().equals(name);
  }
}
