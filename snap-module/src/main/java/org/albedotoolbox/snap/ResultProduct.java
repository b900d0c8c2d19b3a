package org.albedotoolbox.snap;

import java.awt.Color;
import java.awt.Dimension;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.albedotoolbox.operator.Operator;
import org.albedotoolbox.raster.Attributes;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Series;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.dataop.barithm.BandArithmetic;
import org.esa.snap.core.gpf.Tile;

/** An operator's raster as a SNAP product. */
public final class ResultProduct extends Product {
  private static final int MISSING_INTEGER = Short.MIN_VALUE;

  /** SNAP parses each new mask against all bands, which takes minutes for a long series. */
  private static final int MOST_MEMBERS_WITH_MASKS = 16;

  private final Raster raster;
  private final List<Path> sources;
  private final Warnings warnings;
  private final RecentStacks recent;
  private final Map<RasterDataNode, String> origins = new IdentityHashMap<>();

  ResultProduct(Operator operator, Raster raster, Inputs inputs, Warnings warnings) {
    super(
        raster.name().replaceFirst("(?i)\\.tiff?$", "") + "_" + operator.command(),
        operator.alias(),
        raster.grid().width(),
        raster.grid().height());
    this.raster = raster;
    sources = inputs.files();
    this.warnings = warnings;
    setDescription(PlainText.of(operator.description()));
    raster.bands().forEach(this::add);
    List<String> labels = Series.labels(raster.metadata());
    for (String suffix :
        labels.isEmpty() ? List.of("") : labels.stream().map(Series::suffix).toList()) {
      linkUncertainties(suffix);
      if (labels.size() <= MOST_MEMBERS_WITH_MASKS) {
        addMasks(suffix);
      }
    }
    setAutoGrouping(BandGroups.pattern(raster.bands(), labels));
    setTimes();
    Dimension tileSize = inputs.tileSizeOf(raster);
    setPreferredTileSize(tileSize.width, tileSize.height);
    // The spare ones are for threads that finish out of turn.
    recent = new RecentStacks(raster, (raster.grid().width() - 1) / tileSize.width + 3);
  }

  public Warnings warnings() {
    return warnings;
  }

  /** Whether the file is one of the source products. */
  public boolean isMadeFrom(Path file) {
    return sources.stream().anyMatch(source -> Inputs.isSameFile(source, file));
  }

  Raster raster() {
    return raster;
  }

  /** The raster's name for one of this product's bands, which the user may have renamed. */
  Optional<String> originOf(RasterDataNode band) {
    return Optional.ofNullable(origins.get(band));
  }

  void fill(Window window, Map<org.esa.snap.core.datamodel.Band, Tile> tiles) {
    // In an order of their own, so that a stack is known again.
    var bands =
        tiles.keySet().stream()
            .sorted(Comparator.comparing(band -> originOf(band).orElseThrow()))
            .toList();
    List<TileStack.Layer> layers = new ArrayList<>();
    for (var band : bands) {
      RawSamples tile = RawSamples.of(Objects.requireNonNull(tiles.get(band)));
      layers.add(new TileStack.Layer(tile, (int) band.getNoDataValue()));
    }
    List<String> names = bands.stream().map(band -> originOf(band).orElseThrow()).toList();
    recent.fill(new TileStack(window, names, layers));
  }

  private void add(Band band) {
    var node =
        addBand(band.name(), band.integral() ? ProductData.TYPE_INT32 : ProductData.TYPE_FLOAT32);
    node.setUnit(PlainText.of(band.unit()));
    node.setDescription(PlainText.of(band.description()));
    node.setSpectralWavelength((float) band.wavelength());
    node.setSpectralBandwidth((float) band.bandwidth());
    node.setNoDataValue(band.integral() ? MISSING_INTEGER : Double.NaN);
    node.setNoDataValueUsed(true);
    if (band.attributes().containsKey(Attributes.FLAG + Flag.NO_DATA.name())) {
      FlagCoding coding = new FlagCoding(band.name());
      for (Flag flag : Flag.values()) {
        coding.addFlag(flag.name(), flag.mask(), flag.description());
      }
      getFlagCodingGroup().add(coding);
      node.setSampleCoding(coding);
      // Reproject fills with this. Without it, 0 (all is well) would become the no-data value.
      node.setNoDataValue(Flag.NO_DATA.mask());
    }
    origins.put(node, band.name());
  }

  private void linkUncertainties(String suffix) {
    String ending = BandNames.UNCERTAINTY_SUFFIX + suffix;
    for (String name : raster.bandNames()) {
      var measured =
          name.endsWith(ending)
              ? getBand(name.substring(0, name.length() - ending.length()) + suffix)
              : null;
      if (measured != null) {
        measured.addAncillaryVariable(getBand(name), "uncertainty");
      }
    }
  }

  private void addMasks(String suffix) {
    String flags = BandNames.FLAGS + suffix;
    for (Flag flag : getBand(flags) == null ? new Flag[0] : Flag.values()) {
      // Steps of the golden angle keep neighbouring flags apart in hue.
      Color colour = Color.getHSBColor(flag.ordinal() * 0.382f, 0.9f, 1);
      addMask(
          flags + "_" + flag.name().toLowerCase(Locale.ROOT),
          BandArithmetic.createExternalName(flags + "." + flag.name()),
          flag.description(),
          colour,
          0.5);
    }
  }

  private void setTimes() {
    List<Instant> times =
        Series.split(org.albedotoolbox.raster.Product.of(raster)).stream()
            .flatMap(
                member ->
                    Stream.of(Keys.START_TIME, Keys.TIME, Keys.END_TIME)
                        .map(member.metadata()::get))
            .filter(Objects::nonNull)
            .map(Instant::parse)
            .sorted()
            .toList();
    if (!times.isEmpty()) {
      setStartTime(Times.utc(times.get(0)));
      setEndTime(Times.utc(times.get(times.size() - 1)));
    }
  }
}
