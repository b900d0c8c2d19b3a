package org.albedotoolbox.inversion;

import java.util.List;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.science.inversion.Admission;
import org.albedotoolbox.science.inversion.StackBlock;

/**
 * Gives weight to the observations that are not flagged, incomplete or of the other snow state. Not
 * thread-safe.
 */
final class Screening {
  private static final int SNOW = Flag.SNOW.mask();

  private final Stack stack;
  private final StackBlock block;
  private final Admission admission;
  private final GapRepair gaps;
  private final float[] weights;

  Screening(Stack stack, StackBlock block) {
    this.stack = stack;
    this.block = block;
    admission = new Admission(block, Flag.UNUSABLE);
    gaps = new GapRepair(block);
    List<Stack.View> views = stack.views();
    weights = new float[views.size()];
    for (int j = 0; j < weights.length; j++) {
      weights[j] = views.get(j).weight();
    }
  }

  void apply() {
    weigh();
    admission.doubtOtherLayers();
    if (admission.doubts.next(0) < block.size) {
      gaps.repair(admission.doubts);
      weigh();
    }
    int[] kept = admission.kept;
    for (int i = 0, size = block.size; i < size; i++) {
      if ((kept[i] & SNOW) != 0) {
        keepOneSnowState(i);
      }
    }
  }

  /** The doubts of the observations used or, where there are none, the reasons why. */
  int flags(int pixel) {
    if (block.count[pixel] > 0) {
      return admission.kept[pixel];
    }
    return block.observations == 0 ? Flag.NO_DATA.mask() : admission.seen[pixel];
  }

  private void weigh() {
    admission.weigh(weights);
    for (int j = 0; stack.hasWeights() && j < block.observations; j++) {
      float[] given = stack.weights(block)[j];
      float[] weight = block.weight[j];
      if (stack.views().get(j).hasWeights()) {
        for (int i = 0; i < block.size; i++) {
          weight[i] = weight[i] > 0 ? given[block.start + i] : 0;
        }
      }
    }
  }

  /**
   * As in MCD43, the day nearest the target decides; without a target, or among equals, the
   * majority.
   */
  private void keepOneSnowState(int i) {
    float heaviest = 0;
    int votes = 0;
    for (int j = 0; j < block.observations; j++) {
      float weight = block.weight[j][i];
      if (weight > 0 && weight >= heaviest) {
        votes = (weight > heaviest ? 0 : votes) + ((bits(j, i) & SNOW) != 0 ? 1 : -1);
        heaviest = weight;
      }
    }
    int kept = 0;
    for (int j = 0; j < block.observations; j++) {
      int bits = bits(j, i);
      if (((bits & SNOW) != 0) != votes > 0) {
        block.drop(j, i);
      }
      kept |= block.weight[j][i] > 0 ? bits : 0;
    }
    admission.kept[i] = kept;
  }

  private int bits(int observation, int pixel) {
    return Admission.bits(block.flags[observation][block.start + pixel]);
  }
}
