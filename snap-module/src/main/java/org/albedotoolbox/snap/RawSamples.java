package org.albedotoolbox.snap;

import java.util.Objects;
import java.util.stream.Stream;
import org.albedotoolbox.raster.Window;
import org.esa.snap.core.gpf.Tile;

/** A window of a band as it is stored: rows in an array of the band's primitive type. */
record RawSamples(Object array, int offset, int stride) {
  static RawSamples of(Tile tile) {
    Object array =
        Stream.of(
                tile.getDataBufferFloat(),
                tile.getDataBufferShort(),
                tile.getDataBufferInt(),
                tile.getDataBufferByte(),
                tile.getDataBufferDouble())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return new RawSamples(array, tile.getScanlineOffset(), tile.getScanlineStride());
  }

  int start(int row) {
    return offset + row * stride;
  }

  /** Copies as many rows and columns as the window has, between arrays of one type. */
  void copyTo(RawSamples target, Window size) {
    for (int row = 0; array != target.array && row < size.height(); row++) {
      System.arraycopy(array, start(row), target.array, target.start(row), size.width());
    }
  }
}
