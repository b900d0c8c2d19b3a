package org.albedotoolbox.snap;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.raster.warp.Warping;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.Tile;
import org.jspecify.annotations.Nullable;

/** SNAP as the host of one run. */
final class SnapEnvironment implements Environment, AutoCloseable {
  private final BiFunction<RasterDataNode, Rectangle, Tile> tiles;
  private final Warnings warnings;
  private final CoordinateSystems systems = new CoordinateSystems();
  private final Warping warping = new Warping(systems.projections());
  private final List<Product> opened = new CopyOnWriteArrayList<>();
  private final List<Scene> scenes = new CopyOnWriteArrayList<>();
  private volatile @Nullable ProgressMonitor monitor;

  SnapEnvironment(BiFunction<RasterDataNode, Rectangle, Tile> tiles, Warnings warnings) {
    this.tiles = tiles;
    this.warnings = warnings;
  }

  @Override
  public org.albedotoolbox.raster.Product open(Path path) {
    return adapt(read(path), "", false);
  }

  @Override
  public List<Raster> align(List<Raster> rasters) {
    return warping.align(rasters);
  }

  @Override
  public Raster onGridOf(Raster reference, Raster source) {
    return warping.onGridOf(reference, source);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void checkCancelled() {
    ProgressMonitor current = monitor;
    if (current != null && current.isCanceled()) {
      throw new OperatorCancelException("Cancelled.");
    }
  }

  @Override
  public void close() {
    opened.forEach(Product::dispose);
    opened.clear();
  }

  Warnings warnings() {
    return warnings;
  }

  /** Tiles get no monitor of their own, so this one serves for the rest of the run. */
  void cancelWith(ProgressMonitor cancelButton) {
    monitor = cancelButton;
  }

  /** Opens a product with SNAP's readers, until this closes. */
  Product read(Path path) {
    if (!Files.exists(path)) {
      throw new BadInputException(path + " does not exist; check the path");
    }
    try {
      Product product = ProductIO.readProduct(path.toFile());
      if (product == null) {
        throw new BadInputException(
            "SNAP has no reader for " + path + "; name a product that it opens");
      }
      opened.add(product);
      return product;
    } catch (IOException e) {
      throw new BadInputException(
          "SNAP cannot read " + path + " (" + e.getMessage() + "); check that it is complete", e);
    }
  }

  org.albedotoolbox.raster.Product adapt(Product product, String validPixels, boolean withVectors) {
    Scene scene = new Scene(product, systems);
    scenes.add(scene);
    return SourceProduct.adapt(scene, this::fetch, validPixels, withVectors);
  }

  void geoCode(Product target, Raster raster) {
    TargetGeoCoding.set(target, raster, systems, scenes);
  }

  private RawSamples fetch(RasterDataNode node, Window window, float @Nullable [] spare) {
    checkCancelled();
    return DimapBand.behind(node)
        .map(band -> band.fetch(window, spare))
        .orElseGet(() -> RawSamples.of(tiles.apply(node, TileSource.areaOf(window))));
  }
}
