package org.albedotoolbox.inversion;

import static org.albedotoolbox.science.inversion.Admission.LARGEST_AZIMUTH;
import static org.albedotoolbox.science.inversion.Admission.LARGEST_FLAGS;
import static org.albedotoolbox.science.inversion.Admission.LARGEST_ZENITH;

import java.util.stream.Stream;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.science.inversion.Admission;
import org.albedotoolbox.science.inversion.Doubts;
import org.albedotoolbox.science.inversion.Noise;
import org.albedotoolbox.science.inversion.StackBlock;

/**
 * Flags the observations of a block that lack an angle or every band, and makes the numbers of all
 * that are left out finite. Not thread-safe.
 */
final class GapRepair {
  private final StackBlock block;
  private final Doubts faults;
  private final int[] leftOut;

  /** By layer and observation: all that need only be finite. */
  private final float[][][] layers;

  private final float[][] ofOneObservation;

  GapRepair(StackBlock block) {
    this.block = block;
    faults = new Doubts(block.capacity);
    leftOut = new int[block.capacity];

    layers =
        Stream.of(block.reflectance, block.uncertainty, block.vol, block.geo)
            .flatMap(Stream::of)
            .toArray(float[][][]::new);
    ofOneObservation = new float[layers.length][];
  }

  /** Touches only the doubtful pixels, so that the others do not depend on their neighbours. */
  void repair(Doubts doubtful) {
    block.own();
    for (int j = 0; j < block.observations; j++) {
      findFaults(j);
      int count = 0;
      for (int i = faults.next(0); i < block.size; i = faults.next(i + 1)) {
        if (doubtful.has(i) && !repair(j, i)) {
          leftOut[count++] = i;
        }
      }
      block.blank(j, leftOut, count);
    }
  }

  private void findFaults(int j) {
    for (int layer = 0; layer < layers.length; layer++) {
      ofOneObservation[layer] = layers[layer][j];
    }
    faults.clear(block.size).notFinite(ofOneObservation);
    faults.outside(block.flags[j], LARGEST_FLAGS).ofAngles(block.sza[j], block.saa[j]);
    for (int group = 0; group < block.viewGroups; group++) {
      faults.ofAngles(block.vza[group][j], block.vaa[group][j]);
    }
  }

  /** Returns whether the observation is still usable. */
  private boolean repair(int j, int i) {
    int bits = Admission.bits(block.flags[j][i]);
    if ((bits & Flag.UNUSABLE) == 0) {
      bits |= angleFault(block.sza[j][i], block.saa[j][i]);
      for (int group = 0; group < block.viewGroups; group++) {
        bits |= angleFault(block.vza[group][j][i], block.vaa[group][j][i]);
      }
      bits |= repairBands(j, i) ? 0 : Flag.NO_DATA.mask();
    }
    block.flags[j][i] = bits;
    return (bits & Flag.UNUSABLE) == 0;
  }

  private static int angleFault(float zenith, float azimuth) {
    if (!Float.isFinite(zenith + azimuth)) {
      return Flag.NO_DATA.mask();
    }
    return zenith < 0 || zenith > LARGEST_ZENITH || Math.abs(azimuth) > LARGEST_AZIMUTH
        ? Flag.ANGLE_OUT_OF_RANGE.mask()
        : 0;
  }

  /** Returns whether any band has a value. */
  private boolean repairBands(int j, int i) {
    boolean any = false;
    for (int band = 0; band < block.bands; band++) {
      float[] reflectance = block.reflectance[band][j];
      float kernels = block.vol.length == 0 ? 0 : block.vol[band][j][i] + block.geo[band][j][i];
      if (Float.isFinite(reflectance[i] + kernels)) {
        any = true;
      } else {
        reflectance[i] = Float.NaN;
      }
      if (block.isUncertain() && !Float.isFinite(block.uncertainty[band][j][i])) {
        block.uncertainty[band][j][i] = (float) Noise.assumed(reflectance[i]);
      }
    }
    return any;
  }
}
