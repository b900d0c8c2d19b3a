package org.albedotoolbox.science.inversion;

import static org.albedotoolbox.science.inversion.Admission.LARGEST_FLAGS;
import static org.albedotoolbox.science.inversion.Admission.LIFT;

/** {@link BlockMath#admit} for a stock Java. Masks are scattered, so it has no branch on them. */
final class LoopAdmission {
  private final Bits bits;
  private final int[] words;
  private final float[] lifted;

  LoopAdmission(int capacity) {
    bits = new Bits(capacity);
    words = new int[capacity];
    lifted = new float[capacity];
  }

  void admit(Admission into, int j, float weight) {
    StackBlock stack = into.stack;
    int n = stack.size;
    into.doubts.ofAngles(stack.sza[j], stack.saa[j]).ofAngles(stack.vza[0][j], stack.vaa[0][j]);
    lift(stack.flags[j], lifted, into.doubts.values, n);
    bits.move(lifted, words, n);
    collect(words, into.unusable, into.kept, into.seen, n);
    weigh(words, into.unusable, Float.floatToRawIntBits(weight), stack.count, n);
    bits.move(words, stack.weight[j], n);
  }

  private static void lift(float[] flags, float[] into, float[] doubts, int n) {
    for (int i = 0; i < n; i++) {
      float given = flags[i];
      float inside = given * (LARGEST_FLAGS - given);
      doubts[i] += Math.abs(inside) - inside;
      into[i] = given + LIFT;
    }
  }

  private static void collect(int[] words, int unusable, int[] kept, int[] seen, int n) {
    for (int i = 0; i < n; i++) {
      int flags = words[i] & LARGEST_FLAGS;
      kept[i] |= flags & (flags & unusable) - 1 >> 31;
      seen[i] |= flags;
    }
  }

  /** Replaces the words by the bits of the weights. */
  private static void weigh(int[] words, int unusable, int weight, int[] count, int n) {
    for (int i = 0; i < n; i++) {
      int usable = (words[i] & unusable) - 1 >> 31;
      count[i] -= usable;
      words[i] = weight & usable;
    }
  }
}
