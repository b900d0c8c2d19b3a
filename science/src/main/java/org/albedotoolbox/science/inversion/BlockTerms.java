package org.albedotoolbox.science.inversion;

import org.albedotoolbox.science.brdf.BrdfModel;
import org.albedotoolbox.science.brdf.BrdfModels;

/** The two shape terms of a model for every observation and pixel of a block. Not thread-safe. */
final class BlockTerms {
  /** RossThick and LiSparse-R, another pair of kernels, or MRPV's bowl and phase cosine. */
  final float[][] vol;

  final float[][] geo;

  /** The cosine of the phase angle, with Ross-Li. */
  final float[][] phase;

  /** MRPV's 1/(1 + G). */
  final float[][] hotSpot;

  final Transcendentals transcendentals;

  private final StackBlock stack;

  private final BrdfModel model;
  private final LoopKernels angles;

  /** The view group whose Ross-Li kernels the arrays hold, or -1. */
  private int rossLiGroup = -1;

  BlockTerms(StackBlock stack, BrdfModel model) {
    this.stack = stack;

    this.model = model;
    vol = new float[stack.observations][stack.capacity];
    geo = new float[stack.observations][stack.capacity];
    phase = new float[stack.observations][stack.capacity];
    hotSpot = new float[model.isLinear() ? 0 : stack.observations][stack.capacity];
    angles = new LoopKernels(stack.capacity);
    transcendentals = new Transcendentals(stack.capacity);
  }

  /** Takes note of a new block. */
  void start() {
    rossLiGroup = -1;
  }

  void computeRossLi(int group) {
    for (int j = 0; group != rossLiGroup && j < stack.observations; j++) {
      stack.math.rossLi(stack, group, j, vol[j], geo[j], phase[j]);
    }
    rossLiGroup = group;
  }

  /** The model's own terms. */
  void compute(int group) {
    if (model.name().equals(BrdfModels.ROSS_LI)) {
      computeRossLi(group);
      return;
    }
    rossLiGroup = -1;
    for (int j = 0; j < stack.observations; j++) {
      if (model.isLinear()) {
        computeKernels(group, j);
      } else {
        angles.rahman(
            stack.sza[j],
            stack.saa[j],
            stack.vza[group][j],
            stack.vaa[group][j],
            vol[j],
            geo[j],
            hotSpot[j],
            stack.size);
        transcendentals.logarithm(vol[j], stack.weight[j], stack.size);
      }
    }
  }

  private void computeKernels(int group, int j) {
    double[] kernels = new double[3];
    for (int i = 0; i < stack.size; i++) {
      boolean used = stack.weight[j][i] > 0;
      if (used) {
        model.gradient(kernels, stack.geometry(group, j, i), kernels);
      }
      vol[j][i] = used ? (float) kernels[1] : 0;
      geo[j][i] = used ? (float) kernels[2] : 0;
    }
  }
}
