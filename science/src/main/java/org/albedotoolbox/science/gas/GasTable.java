package org.albedotoolbox.science.gas;

import static org.albedotoolbox.science.gas.GasPositions.AMOUNTS;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * {@link GasAbsorption} for many pixels: a product of one table for each gas. Each is taken with
 * typical amounts of the gases before it, and a further table follows the overlap of water with the
 * mixed gases. Thread-safe.
 */
public final class GasTable {
  private static final double TYPICAL_OZONE = 0.9;

  /** Roots of the slant amount of mixed gases. */
  private static final float TYPICAL_MIXED = 1.5f;

  private static final float MUCH_MIXED = 2.1f;

  private final GasAbsorption absorption;
  private final Sheet ozone =
      new Sheet(pressure -> row(step -> new GasPath(step * GasPositions.OZONE_STEP, 0, 1, 0, 1)));
  private final Sheet mixed =
      new Sheet(
          pressure ->
              row(
                  step ->
                      new GasPath(
                          TYPICAL_OZONE,
                          0,
                          1,
                          Math.pow(step * GasPositions.MIXED_STEP, 2),
                          pressure)));
  private final Sheet water = new Sheet(pressure -> waterRow(pressure, TYPICAL_MIXED));

  /** How the water's table changes with the root of the amount of mixed gases. */
  private final Sheet overlap = new Sheet(this::overlapRow);

  public GasTable(GasAbsorption absorption) {
    this.absorption = absorption;
  }

  /** Writes the three parts of a {@link GasTransmittance} for a range of pixels. */
  public void transmit(
      GasPositions at, int from, int to, float[] total, float[] dry, float[] halfWet) {
    if (absorption.hasOzone()) {
      ozone.interpolateAlong(at.ozone, from, to, dry);
    } else {
      Arrays.fill(dry, from, to, 1);
    }
    if (absorption.hasMixedGases()) {
      mixed.interpolate(at.mixed, from, to, total);
      multiply(dry, total, from, to);
    }
    if (!absorption.hasWater()) {
      System.arraycopy(dry, from, total, from, to - from);
      System.arraycopy(dry, from, halfWet, from, to - from);
      return;
    }
    water.interpolate(at.water, from, to, total);
    if (absorption.hasMixedGases()) {
      overlap.interpolate(at.water, from, to, halfWet);
      float[] root = at.mixedRoot;
      for (int i = from; i < to; i++) {
        total[i] += (root[i] - TYPICAL_MIXED) * halfWet[i];
      }
    }
    water.interpolate(at.halfWater, from, to, halfWet);
    multiply(total, dry, from, to);
    multiply(halfWet, dry, from, to);
  }

  private static void multiply(float[] values, float[] factors, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] *= factors[i];
    }
  }

  private float[] waterRow(double pressure, double mixedRoot) {
    return row(
        step ->
            new GasPath(
                TYPICAL_OZONE,
                Math.pow(step * GasPositions.WATER_STEP, 2),
                pressure,
                mixedRoot * mixedRoot,
                pressure));
  }

  private float[] overlapRow(double pressure) {
    float[] typical = waterRow(pressure, TYPICAL_MIXED);
    float[] slope = waterRow(pressure, MUCH_MIXED);
    for (int i = 0; i < AMOUNTS; i++) {
      slope[i] = (slope[i] - typical[i]) / (MUCH_MIXED - TYPICAL_MIXED);
    }
    return slope;
  }

  /** The transmittance at each step of an amount, over that at the first. */
  private float[] row(DoubleFunction<GasPath> path) {
    double without = Math.max(Float.MIN_NORMAL, absorption.total(path.apply(0)));
    float[] row = new float[AMOUNTS];
    for (int i = 0; i < AMOUNTS; i++) {
      row[i] = (float) (absorption.total(path.apply(i)) / without);
    }
    return row;
  }

  /** Values by amount and pressure; the row of a pressure is computed when first needed. */
  private static final class Sheet {
    private final DoubleFunction<float[]> rowAt;
    private final float[] values = new float[GasPositions.PRESSURES * AMOUNTS];
    private volatile long rows;

    Sheet(DoubleFunction<float[]> rowAt) {
      this.rowAt = rowAt;
    }

    /** Neighbours mostly share a cell, and a loop over one cell vectorises. */
    void interpolate(GasPositions.Cells at, int from, int to, float[] into) {
      float[] table = filled(at.rows);
      int start = from;
      while (start < to) {
        int end = at.endOfCell(start, to);
        int cell = at.index[start];
        float first = table[cell];
        float rise = table[cell + 1] - first;
        float firstAbove = table[cell + AMOUNTS];
        float riseAbove = table[cell + AMOUNTS + 1] - firstAbove;
        for (int i = start; i < end; i++) {
          float below = first + at.along[i] * rise;
          into[i] = below + at.across[i] * (firstAbove + at.along[i] * riseAbove - below);
        }
        start = end;
      }
    }

    /** For a table of one row. */
    void interpolateAlong(GasPositions.Cells at, int from, int to, float[] into) {
      float[] table = filled(1);
      int start = from;
      while (start < to) {
        int end = at.endOfCell(start, to);
        float first = table[at.index[start]];
        float rise = table[at.index[start] + 1] - first;
        for (int i = start; i < end; i++) {
          into[i] = first + at.along[i] * rise;
        }
        start = end;
      }
    }

    private float[] filled(long needed) {
      if ((needed & ~rows) != 0) {
        fill(needed);
      }
      return values;
    }

    private synchronized void fill(long needed) {
      for (long missing = needed & ~rows; missing != 0; missing &= missing - 1) {
        int row = Long.numberOfTrailingZeros(missing);
        System.arraycopy(
            rowAt.apply(row * GasPositions.PRESSURE_STEP), 0, values, row * AMOUNTS, AMOUNTS);
      }
      rows |= needed;
    }
  }
}
