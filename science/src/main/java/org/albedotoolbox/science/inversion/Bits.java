package org.albedotoolbox.science.inversion;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Moves the bits of floats to integers and back. Java 17 vectorises no loop that does, and two bulk
 * copies through a buffer take a fraction of such a loop's time. Not thread-safe.
 */
final class Bits {
  private final FloatBuffer floats;
  private final IntBuffer integers;

  Bits(int capacity) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * capacity).order(ByteOrder.nativeOrder());
    floats = bytes.asFloatBuffer();
    integers = bytes.asIntBuffer();
  }

  void move(float[] from, int[] to, int n) {
    floats.put(0, from, 0, n);
    integers.get(0, to, 0, n);
  }

  void move(int[] from, float[] to, int n) {
    integers.put(0, from, 0, n);
    floats.get(0, to, 0, n);
  }
}
