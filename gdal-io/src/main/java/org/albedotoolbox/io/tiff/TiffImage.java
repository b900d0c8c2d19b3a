package org.albedotoolbox.io.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import org.albedotoolbox.io.store.Block;
import org.albedotoolbox.io.store.BlockCache;
import org.albedotoolbox.io.store.InputFile;
import org.albedotoolbox.io.store.Layer;
import org.albedotoolbox.io.store.Limits;
import org.albedotoolbox.io.store.SampleType;
import org.albedotoolbox.raster.Window;

/** The pixels of a TIFF image, in tiles or strips, with bands apart or interleaved. */
final class TiffImage {
  final int width;
  final int height;
  final int bands;
  final SampleType type;

  private final InputFile file;
  private final Directory directory;
  private final Compression compression;
  private final boolean tiled;
  private final int cellWidth;
  private final int cellHeight;
  private final int cellsAcross;
  private final int cellsPerPlane;
  private final int interleaved;
  private final Field offsets;
  private final Field byteCounts;

  /** Uncompressed strips that follow each other, which can be read as one. */
  private final boolean seamless;

  private TiffImage(InputFile file, Directory directory, SampleType type, Compression compression) {
    this.file = file;
    this.directory = directory;
    this.type = type;
    this.compression = compression;
    width = directory.integer(Tag.WIDTH, 0);
    height = directory.integer(Tag.HEIGHT, 0);
    bands = directory.integer(Tag.SAMPLES_PER_PIXEL, 1);
    tiled = directory.find(Tag.TILE_WIDTH).isPresent();
    cellWidth = directory.integer(Tag.TILE_WIDTH, width);
    cellHeight =
        tiled
            ? directory.integer(Tag.TILE_HEIGHT, 0)
            : Math.min(height, directory.integer(Tag.ROWS_PER_STRIP, height));
    if (IntStream.of(width, height, bands, cellWidth, cellHeight).anyMatch(size -> size == 0)) {
      throw file.damaged("its TIFF header gives a size of 0");
    }
    Limits.SIDE.check(
        file.label(), Math.max(Math.max(width, cellWidth), Math.max(height, cellHeight)));
    Limits.BANDS.check(file.label(), bands);
    interleaved = directory.integer(Tag.PLANAR_CONFIGURATION, 1) == 1 ? bands : 1;
    cellsAcross = (width - 1) / cellWidth + 1;
    long cells = (long) cellsAcross * ((height - 1) / cellHeight + 1);
    Limits.BLOCKS.check(file.label(), cells * (bands / interleaved));
    cellsPerPlane = (int) cells;
    offsets = table(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
    byteCounts = table(tiled ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
    seamless = checkCells() && !tiled && compression == Compression.NONE;
    if (!seamless) {
      Limits.BLOCK_MEGABYTES.check(
          file.label(), (double) cellWidth * cellHeight * pixelBytes() / (1 << 20));
    }
  }

  /** Empty where the codec or the kind of number needs GDAL. */
  static Optional<TiffImage> of(InputFile file, Directory directory) {
    int format = directory.integer(Tag.SAMPLE_FORMAT, 1);
    String name =
        (format == 1 ? "UINT" : format == 2 ? "INT" : format == 3 ? "FLOAT" : "")
            + directory.integer(Tag.BITS_PER_SAMPLE, 1);
    return Arrays.stream(SampleType.values())
        .filter(type -> type.name().equals(name))
        .findFirst()
        .flatMap(
            type ->
                Compression.of(directory.integer(Tag.COMPRESSION, 1))
                    .map(codec -> new TiffImage(file, directory, type, codec)));
  }

  /** One band; cells that a sparse file leaves out hold the filler. */
  Layer layer(int band, double filler) {
    int plane = band / interleaved * cellsPerPlane;
    int offset = band % interleaved * type.bytes();
    return new Layer(
        type,
        cellWidth,
        seamless ? height : cellHeight,
        piece -> {
          int cell = seamless ? 0 : piece.y() / cellHeight * cellsAcross + piece.x() / cellWidth;
          Window area = seamless ? new Window(0, 0, width, height) : area(cell);
          int index = plane + cell;
          if (byteCounts.integer(index) == 0) {
            return new Block(piece, constant(filler), 0, 0);
          }
          if (compression != Compression.NONE) {
            return new Block(
                area,
                BlockCache.get(this, index, area.size() * pixelBytes(), () -> decode(index, area)),
                offset,
                pixelBytes());
          }
          long position = offsets.integer(index);
          if (interleaved == 1) {
            return file.view(position, area, piece, pixelBytes(), directory.order());
          }
          ByteBuffer data =
              BlockCache.get(
                  this,
                  piece,
                  piece.size() * pixelBytes(),
                  () -> file.readPiece(position, area, piece, pixelBytes(), directory.order()));
          return new Block(piece, data, offset, pixelBytes());
        });
  }

  private int pixelBytes() {
    return interleaved * type.bytes();
  }

  private Window area(int cell) {
    int top = cell / cellsAcross * cellHeight;
    return new Window(
        cell % cellsAcross * cellWidth,
        top,
        cellWidth,
        tiled ? cellHeight : Math.min(cellHeight, height - top));
  }

  private Field table(int tag) {
    return directory
        .find(tag)
        .filter(field -> field.count() >= cellsPerPlane * (bands / interleaved))
        .orElseThrow(() -> file.damaged("its TIFF header does not list every tile or strip"));
  }

  /**
   * Refuses a file that lacks a cell's bytes; tells whether each plane's cells follow each other.
   */
  private boolean checkCells() {
    boolean consecutive = true;
    long end = 0;
    for (int index = 0; index < cellsPerPlane * (bands / interleaved); index++) {
      long bytes = byteCounts.integer(index);
      if (compression == Compression.NONE && bytes > 0) {
        bytes = (long) cellWidth * area(index % cellsPerPlane).height() * pixelBytes();
      } else {
        Limits.BLOCK_MEGABYTES.check(file.label(), bytes >> 20);
      }
      file.require(offsets.integer(index), bytes);
      consecutive &= bytes > 0 && (index % cellsPerPlane == 0 || offsets.integer(index) == end);
      end = offsets.integer(index) + bytes;
    }
    return consecutive;
  }

  private ByteBuffer decode(int index, Window area) {
    byte[] packed =
        file.read(offsets.integer(index), (int) byteCounts.integer(index), directory.order())
            .array();
    // Some writers pad the last strip to the full height.
    byte[] bytes = new byte[cellWidth * cellHeight * pixelBytes()];
    try {
      if (compression.decode(packed, bytes) < area.size() * pixelBytes()) {
        throw new DataFormatException("too few pixels");
      }
    } catch (DataFormatException e) {
      throw file.damaged(e.getMessage() + " at row " + area.y());
    }
    ByteBuffer data = ByteBuffer.wrap(bytes).order(directory.order());
    int predictor =
        compression == Compression.PACK_BITS
            ? Predictor.NONE
            : directory.integer(Tag.PREDICTOR, Predictor.NONE);
    Predictor.undo(predictor, data, cellWidth, interleaved, type.bytes());
    return data;
  }

  private ByteBuffer constant(double value) {
    ByteBuffer data = Field.allocate(Double.BYTES);
    return (type.isInteger()
            ? data.putLong((long) value)
            : type == SampleType.FLOAT32 ? data.putFloat((float) value) : data.putDouble(value))
        .clear();
  }
}
