package org.albedotoolbox.science.inversion;

/**
 * The inner loops of the inversion, over the first {@code n} pixels of a block. Both
 * implementations do the same float operations in the same order, so they give the same bits. Not
 * thread-safe.
 */
interface BlockMath {
  /** Whether layers may begin elsewhere than at 0. The compiler does not vectorise such loops. */
  boolean readsAtAnyOffset();

  /** One observation's part of {@link Admission#weigh}; of the view angles, the first group's. */
  void admit(Admission into, int observation, float weight);

  /** RossThick, LiSparse-R and the phase angle's cosine, for zeniths from 0 to 90 degrees. */
  void rossLi(
      StackBlock stack, int group, int observation, float[] vol, float[] geo, float[] phase);

  /** The sum of the products, in their order. The values begin at {@code start}. */
  void sum(float[][] weights, float[][] values, int start, float[] into, int n);

  /** The moments of the kernels; it keeps them centred for {@link #valueMoments}. */
  void kernelMoments(float[][] weights, float[][] vol, float[][] geo, Moments into, int n);

  /**
   * The moments of the values about the mean that is given in {@code into}, with the kernels of the
   * last {@link #kernelMoments}.
   */
  void valueMoments(float[][] weights, float[][] values, int start, Moments into, int n);
}
