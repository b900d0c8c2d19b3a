package org.albedotoolbox.science.gas;

import java.util.Arrays;

/** Where the slant paths of a block of pixels lie in every {@link GasTable}. For one thread. */
public final class GasPositions {
  /** Slant ozone in cm-atm, to 12.7. */
  static final float OZONE_STEP = 0.1f;

  /** The root of the slant amount, in which saturated absorption is nearly linear; to 161 g/cm². */
  static final float WATER_STEP = 0.1f;

  static final float MIXED_STEP = 0.03f;
  static final float PRESSURE_STEP = 0.05f;
  static final int AMOUNTS = 128;
  static final int PRESSURES = 48;

  private static final float ROOT_OF_HALF = (float) Math.sqrt(0.5);

  /** Positions in a table that holds a row of amounts for each pressure. */
  static final class Cells {
    final int[] index;
    final float[] along;
    final float[] across;

    /** A bit for each row that a pixel has needed. */
    long rows;

    Cells(int size) {
      index = new int[size];
      along = new float[size];
      across = new float[size];
    }

    /** Where the pixels that share this one's cell end, at the latest at the limit. */
    int endOfCell(int pixel, int limit) {
      int differing = Arrays.mismatch(index, pixel, limit - 1, index, pixel + 1, limit);
      return differing < 0 ? limit : pixel + differing + 1;
    }

    void set(int pixel, float amount, float pressure) {
      int column = (int) amount;
      int row = (int) pressure;
      index[pixel] = row * AMOUNTS + column;
      along[pixel] = amount - column;
      across[pixel] = pressure - row;
      rows |= 3L << row;
    }
  }

  final Cells ozone;
  final Cells water;
  final Cells halfWater;
  final Cells mixed;

  /** The root of the amount of mixed gases. */
  final float[] mixedRoot;

  public GasPositions(int size) {
    ozone = new Cells(size);
    water = new Cells(size);
    halfWater = new Cells(size);
    mixed = new Cells(size);
    mixedRoot = new float[size];
  }

  /** Places a path of at most 10 air masses, with at most 10 g/cm² and 1 cm-atm overhead. */
  public void set(int pixel, GasPath path) {
    float waterAmount = (float) Math.sqrt((float) path.water()) * (1 / WATER_STEP);
    float waterPressure = (float) path.waterPressure() * (1 / PRESSURE_STEP);
    mixedRoot[pixel] = (float) Math.sqrt((float) path.mixed());
    ozone.set(pixel, (float) path.ozone() * (1 / OZONE_STEP), 0);
    water.set(pixel, waterAmount, waterPressure);
    halfWater.set(pixel, waterAmount * ROOT_OF_HALF, waterPressure);
    mixed.set(
        pixel,
        mixedRoot[pixel] * (1 / MIXED_STEP),
        (float) path.mixedPressure() * (1 / PRESSURE_STEP));
  }
}
