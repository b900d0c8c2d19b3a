package org.albedotoolbox.snap;

import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Series;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.util.ProductUtils;
import org.esa.snap.core.util.io.WildcardMatcher;

/** The source products of a run: those that SNAP hands over and those that paths name. */
final class Inputs {
  private final List<Product> sources;
  private final SnapEnvironment environment;

  Inputs(List<Product> given, List<String> patterns, SnapEnvironment environment) {
    this.environment = environment;
    sources = new ArrayList<>(given);
    for (String pattern : patterns) {
      for (File file : pattern.isBlank() ? List.<File>of() : matches(pattern.strip())) {
        // A product that is counted twice would weigh double in a fit.
        if (files().stream().noneMatch(known -> isSameFile(known, file.toPath()))) {
          sources.add(environment.read(file.toPath()));
        }
      }
    }
    if (sources.isEmpty()) {
      throw new BadInputException("there is no source product; add one, or set sourceProductPaths");
    }
  }

  static boolean isSameFile(Path first, Path second) {
    try {
      return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot compare " + first + " with " + second, e);
    }
  }

  List<Path> files() {
    return sources.stream()
        .map(Product::getFileLocation)
        .filter(Objects::nonNull)
        .map(File::toPath)
        .toList();
  }

  Dimension tileSizeOf(Raster result) {
    return TileSize.of(result, sources);
  }

  /** The sources as operators see them, a series split into its members. */
  List<org.albedotoolbox.raster.Product> products(Settings settings, boolean withVectors) {
    String validPixels = settings.find(SnapParameters.VALID_PIXELS).orElse("");
    return sources.stream()
        .map(source -> environment.adapt(source, validPixels, withVectors))
        .flatMap(product -> Series.split(product).stream())
        .toList();
  }

  /** Gives the target the sources' pins and polygons, and the metadata of a single source. */
  void passOn(Product target) {
    if (sources.size() == 1) {
      ProductUtils.copyMetadata(sources.get(0), target);
    }
    sources.forEach(source -> ProductUtils.copyVectorData(source, target));
  }

  private static List<File> matches(String pattern) {
    String problem = "sourceProductPaths: no file matches " + pattern + "; check the path";
    try {
      List<File> files = List.of(WildcardMatcher.glob(new File(pattern).getAbsolutePath()));
      if (files.isEmpty()) {
        throw new BadInputException(problem);
      }
      return files;
    } catch (IOException e) {
      throw new BadInputException(problem + " (" + e.getMessage() + ")", e);
    }
  }
}
