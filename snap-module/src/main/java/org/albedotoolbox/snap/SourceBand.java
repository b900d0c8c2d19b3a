package org.albedotoolbox.snap;

import java.awt.image.RenderedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.albedotoolbox.raster.Attributes;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.Mask;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.datamodel.SampleCoding;
import org.jspecify.annotations.Nullable;

/**
 * One band of a SNAP product. It decodes raw tiles itself, because SNAP's own conversion tests the
 * validity of each pixel through a slow path.
 */
final class SourceBand {
  private final org.esa.snap.core.datamodel.Band node;
  private final TileSource tiles;
  private final Band band;
  private final boolean flags;
  private final String validPixels;
  private final Optional<String> computedAs;
  private @Nullable RenderedImage validMask;

  SourceBand(org.esa.snap.core.datamodel.Band node, TileSource tiles) {
    this.node = node;
    this.tiles = tiles;
    flags = node.getSampleCoding() instanceof FlagCoding;
    band = describe(node);
    String expression = Objects.requireNonNullElse(node.getValidPixelExpression(), "");
    validPixels = flags ? "" : expression.strip();
    computedAs =
        node.getProduct() instanceof ResultProduct result
                && expression.isBlank()
                && !node.isScalingApplied()
            ? result.originOf(node)
            : Optional.empty();
  }

  /** A band with the node's name, unit and description. */
  static Band named(RasterDataNode node) {
    return Band.of(
        node.getName(),
        Objects.requireNonNullElse(node.getUnit(), ""),
        Objects.requireNonNullElse(node.getDescription(), ""));
  }

  Band band() {
    return band;
  }

  /** The band's name in the result of an earlier toolbox step, if it is that band unchanged. */
  Optional<String> computedAs() {
    return computedAs;
  }

  boolean hasWideIntegers() {
    return node.getDataType() == ProductData.TYPE_INT32
        || node.getDataType() == ProductData.TYPE_UINT32;
  }

  int[] readBits(Window window) {
    int[] bits = new int[window.size()];
    tiles.fetch(node, window, null).copyTo(new RawSamples(bits, 0, window.width()), window);
    return bits;
  }

  void read(Window window, float[] into) {
    RawSamples raw = tiles.fetch(node, window, into);
    int width = window.width();
    double noData = noData();
    if (node.getDataType() == ProductData.TYPE_FLOAT32 && !node.isScalingApplied()) {
      raw.copyTo(new RawSamples(into, 0, width), window);
      for (int i = 0, size = Double.isNaN(noData) ? 0 : window.size(); i < size; i++) {
        into[i] = into[i] == noData ? Float.NaN : into[i];
      }
    } else {
      double[] line = new double[width];
      for (int row = 0; row < window.height(); row++) {
        widen(raw.array(), raw.start(row), line);
        for (int i = 0; i < width; i++) {
          into[row * width + i] = line[i] == noData ? Float.NaN : (float) node.scale(line[i]);
        }
      }
    }
    if (!validPixels.isEmpty()) {
      int[] valid = PixelFilter.samples(validMask(), window);
      for (int i = 0; i < valid.length; i++) {
        into[i] = valid[i] == 0 ? Float.NaN : into[i];
      }
    }
  }

  /** As the raw samples hold it. Flags have none: whatever is declared is a valid set of bits. */
  private double noData() {
    double declared = node.isNoDataValueUsed() && !flags ? node.getNoDataValue() : Double.NaN;
    return node.getDataType() == ProductData.TYPE_FLOAT32 ? (float) declared : declared;
  }

  /** Held here, as the product's own cache of masks is weak. */
  private synchronized RenderedImage validMask() {
    if (validMask == null) {
      validMask = node.getProduct().getMaskImage(validPixels, node);
    }
    return validMask;
  }

  private void widen(Object array, int start, double[] row) {
    int type = node.getDataType();
    switch (type) {
      case ProductData.TYPE_INT8, ProductData.TYPE_UINT8 -> {
        byte[] data = (byte[]) array;
        int mask = type == ProductData.TYPE_UINT8 ? 0xFF : -1;
        for (int i = 0; i < row.length; i++) {
          row[i] = data[start + i] & mask;
        }
      }
      case ProductData.TYPE_INT16, ProductData.TYPE_UINT16 -> {
        short[] data = (short[]) array;
        int mask = type == ProductData.TYPE_UINT16 ? 0xFFFF : -1;
        for (int i = 0; i < row.length; i++) {
          row[i] = data[start + i] & mask;
        }
      }
      case ProductData.TYPE_INT32, ProductData.TYPE_UINT32 -> {
        int[] data = (int[]) array;
        long mask = type == ProductData.TYPE_UINT32 ? 0xFFFF_FFFFL : -1;
        for (int i = 0; i < row.length; i++) {
          row[i] = (double) (data[start + i] & mask);
        }
      }
      case ProductData.TYPE_FLOAT32 -> {
        float[] data = (float[]) array;
        for (int i = 0; i < row.length; i++) {
          row[i] = data[start + i];
        }
      }
      case ProductData.TYPE_FLOAT64 -> System.arraycopy(array, start, row, 0, row.length);
      default ->
          throw new BadInputException(
              band.name() + " has an unknown data type; convert it to float32");
    }
  }

  private static Band describe(org.esa.snap.core.datamodel.Band node) {
    Map<String, String> attributes = new HashMap<>(ToolboxMetadata.attributesOf(node));
    boolean toolbox = ToolboxMetadata.isIn(node.getProduct());
    boolean integers = ProductData.isIntType(node.getDataType());
    boolean spectral = node.getSpectralWavelength() > 0;
    // Reproject and Resample apply a band's scale and then forget it.
    if (node.isScalingApplied() || (spectral && !integers && !toolbox)) {
      attributes.put(Attributes.APPLIED_SCALE, Double.toString(node.getScalingFactor()));
      attributes.put(Attributes.APPLIED_OFFSET, Double.toString(node.getScalingOffset()));
    }
    if (node.getSolarFlux() > 0) {
      attributes.put(Attributes.SOLAR_FLUX, Float.toString(node.getSolarFlux()));
    }
    SampleCoding coding = node.getSampleCoding();
    for (MetadataAttribute code :
        coding == null ? new MetadataAttribute[0] : coding.getAttributes()) {
      // A flag with a second element is a mask and a value, which one bit mask cannot express.
      if (code.getData().getNumElems() == 1
          || code.getData().getElemIntAt(0) == code.getData().getElemIntAt(1)) {
        int value = code.getData().getElemIntAt(0);
        if (coding instanceof FlagCoding) {
          attributes.put(Attributes.FLAG + code.getName(), Integer.toUnsignedString(value));
        } else {
          attributes.put(Attributes.CLASS + code.getName(), Integer.toString(value));
        }
      }
    }
    Band named = named(node);
    boolean counts =
        integers && !node.isScalingApplied() && (toolbox || (!spectral && named.unit().isEmpty()));
    return new Band(
        named.name(),
        named.unit(),
        named.description(),
        decimal(node.getSpectralWavelength()),
        decimal(node.getSpectralBandwidth()),
        coding != null || node instanceof Mask || counts,
        attributes);
  }

  /** The number that the float was written as: 664.6, not 664.5999755859375. */
  private static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }
}
