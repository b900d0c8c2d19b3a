package org.albedotoolbox.io.dimap;

import java.awt.geom.AffineTransform;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.albedotoolbox.io.geo.Crs;
import org.albedotoolbox.io.geo.Swaths;
import org.albedotoolbox.io.store.BandItems;
import org.albedotoolbox.io.store.Contents;
import org.albedotoolbox.io.store.InputFile;
import org.albedotoolbox.io.store.Layer;
import org.albedotoolbox.io.store.SampleType;
import org.albedotoolbox.io.store.StoredBand;
import org.albedotoolbox.io.store.Xml;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Grid;
import org.w3c.dom.Element;

/** Reads SNAP's BEAM-DIMAP: a header, and a file of big-endian numbers for each band. */
public final class DimapReader {
  private static final String TRANSFORM = "IMAGE_TO_MODEL_TRANSFORM";

  private final InputFile file;
  private final DimapHeader header;
  private final Function<String, InputFile> siblings;
  private final Contents contents;
  private final String crs;

  private DimapReader(InputFile file, Function<String, InputFile> siblings) {
    this.file = file;
    this.siblings = siblings;
    header = new DimapHeader(file.label(), file.readHeader());
    contents = new Contents(file);
    crs = Crs.normalise(Xml.text(header.root, "Coordinate_Reference_System", "WKT"));
  }

  /** The function opens a file by its path from the header's folder. */
  public static Contents read(InputFile file, Function<String, InputFile> siblings) {
    DimapReader reader = new DimapReader(file, siblings);
    reader.contents.metadata().putAll(reader.header.metadata());
    reader.addTiePoints(reader.addBands());
    return reader.contents;
  }

  /** Returns the scene's grid. */
  private Grid addBands() {
    if (!Xml.children(header.root, "Coordinate_Reference_System", "Horizontal_CS", "Projection")
            .isEmpty()
        && crs.isEmpty()) {
      throw new BadInputException(
          file.label() + " has the map description of old BEAM releases; reproject it in SNAP");
    }
    Element size =
        Xml.children(header.root, "Raster_Dimensions").stream()
            .findFirst()
            .orElseThrow(() -> file.damaged("it is no BEAM-DIMAP header"));
    Grid pixels =
        Grid.ofPixels((int) header.number(size, "NCOLS", 0), (int) header.number(size, "NROWS", 0));
    Map<String, String> paths = paths("Data_File", "BAND_INDEX", "DATA_FILE_PATH");
    Map<String, String> transforms = new HashMap<>();
    Xml.children(header.root, "Geoposition")
        .forEach(
            place -> transforms.put(Xml.text(place, "BAND_INDEX"), Xml.text(place, TRANSFORM)));
    List<Map.Entry<Grid, StoredBand>> bands = new ArrayList<>();
    for (DimapHeader.Entry entry : header.bands()) {
      String index = Xml.text(entry.element(), "BAND_INDEX");
      if (!entry.virtual() || paths.containsKey(index)) {
        Grid grid =
            grid(
                entry.element(),
                pixels,
                transforms.getOrDefault(index, transforms.getOrDefault("", "")));
        bands.add(
            Map.entry(
                grid,
                new StoredBand(
                    entry.band(),
                    layer(paths, index, grid, entry.type()),
                    entry.noData(),
                    entry.scaling())));
      }
    }
    bands.sort(Comparator.comparing(band -> !band.getKey().bounds().equals(pixels.bounds())));
    bands.forEach(band -> contents.add(band.getKey(), band.getValue()));
    return bands.isEmpty() ? pixels : bands.get(0).getKey();
  }

  private Grid grid(Element band, Grid scene, String placement) {
    int width = (int) header.number(band, "BAND_RASTER_WIDTH", scene.width());
    int height = (int) header.number(band, "BAND_RASTER_HEIGHT", scene.height());
    String text = placement.isEmpty() ? Xml.text(band, TRANSFORM) : placement;
    if (text.isEmpty()) {
      return new Grid(
          width,
          height,
          "",
          0,
          0,
          (double) scene.width() / width,
          (double) scene.height() / height);
    }
    double[] matrix =
        Arrays.stream(text.split(","))
            .mapToDouble(value -> BandItems.number(value, Double.NaN))
            .toArray();
    if (matrix.length != 6) {
      throw file.damaged(TRANSFORM + " is '" + text + "'");
    }
    return placement.isEmpty() || crs.isEmpty()
        ? new Grid(width, height, crs, matrix[4], matrix[5], matrix[0], matrix[3])
        : contents.place(width, height, crs, new AffineTransform(matrix));
  }

  private void addTiePoints(Grid scene) {
    Map<String, String> paths =
        paths("Tie_Point_Grid_File", "TIE_POINT_GRID_INDEX", "TIE_POINT_GRID_FILE_PATH");
    for (Element info : Xml.children(header.root, "Tie_Point_Grids", "Tie_Point_Grid_Info")) {
      Grid grid =
          Swaths.tiePointGrid(
              scene,
              (int) header.number(info, "NCOLS", 0),
              (int) header.number(info, "NROWS", 0),
              header.number(info, "OFFSET_X", 0.5),
              header.number(info, "OFFSET_Y", 0.5),
              header.number(info, "STEP_X", 1),
              header.number(info, "STEP_Y", 1));
      Band band =
          Band.of(
              Xml.text(info, "TIE_POINT_GRID_NAME"),
              Xml.text(info, "PHYSICAL_UNIT"),
              Xml.text(info, "TIE_POINT_DESCRIPTION"));
      Layer layer = layer(paths, Xml.text(info, "TIE_POINT_GRID_INDEX"), grid, SampleType.FLOAT32);
      contents.add(grid, new StoredBand(band, layer, Double.NaN, StoredBand.Scaling.NONE));
    }
  }

  private Map<String, String> paths(String tag, String indexTag, String pathTag) {
    Map<String, String> paths = new HashMap<>();
    for (Element entry : Xml.children(header.root, "Data_Access", tag)) {
      Xml.children(entry, pathTag)
          .forEach(
              path ->
                  paths.put(
                      Xml.text(entry, indexTag), path.getAttribute("href").replace('\\', '/')));
    }
    return paths;
  }

  private Layer layer(Map<String, String> paths, String index, Grid grid, SampleType type) {
    String path = paths.get(index);
    if (path == null || grid.width() < 1 || grid.height() < 1) {
      throw file.damaged("band " + index + " has no pixels");
    }
    InputFile image = siblings.apply(path.replaceFirst("\\.hdr$", ".img"));
    image.require(0, (long) grid.width() * grid.height() * type.bytes());
    return new Layer(
        type,
        grid.width(),
        grid.height(),
        piece -> image.view(0, grid.bounds(), piece, type.bytes(), ByteOrder.BIG_ENDIAN));
  }
}
