package org.albedotoolbox.science.inversion;

/**
 * Arithmetic on the first {@code size} pixels of arrays. Java 17 vectorises only loops of a few
 * operations on one type, without branches, so formulae are chains of such loops: {@code
 * into(x).product(a, b).plus(c)}. An operand may be the target. Not thread-safe.
 */
public final class Loops {
  private float[] target = new float[0];
  private int size;

  /** Sets how many pixels the next operations cover. */
  public void cover(int pixels) {
    size = pixels;
  }

  /** Chooses the array that the next operations write. */
  public Loops into(float[] array) {
    target = array;
    return this;
  }

  Loops zero() {
    return run(Formula.ZERO, target, target);
  }

  public Loops copy(float[] a) {
    System.arraycopy(a, 0, target, 0, size);
    return this;
  }

  /** Sets a + factor b. */
  Loops sum(float[] a, float factor, float[] b) {
    return run(Formula.SUM, a, b, factor, 0);
  }

  /** Sets offset + factor a. */
  Loops line(float offset, float factor, float[] a) {
    return run(Formula.LINE, a, a, offset, factor);
  }

  Loops product(float[] a, float[] b) {
    return run(Formula.PRODUCT, a, b);
  }

  Loops ratio(float[] a, float[] b) {
    return run(Formula.RATIO, a, b);
  }

  Loops reciprocal(float[] a) {
    return run(Formula.RECIPROCAL, a, a);
  }

  /** Sets a b + c d. */
  Loops dot(float[] a, float[] b, float[] c, float[] d) {
    return run(Formula.DOT, a, b, c, d);
  }

  /** Sets a b - c d. */
  Loops cross(float[] a, float[] b, float[] c, float[] d) {
    return run(Formula.CROSS, a, b, c, d);
  }

  /** Sets a - b c. */
  Loops lessProduct(float[] a, float[] b, float[] c) {
    return run(Formula.LESS_PRODUCT, a, b, c, c);
  }

  /** Sets (a b - c d) e. */
  Loops crossTimes(float[] a, float[] b, float[] c, float[] d, float[] e) {
    return run(Formula.CROSS_TIMES, a, b, c, d, e, 0, 0);
  }

  /** Sets e - (a b + c d). */
  Loops lessDot(float[] e, float[] a, float[] b, float[] c, float[] d) {
    return run(Formula.LESS_DOT, a, b, c, d, e, 0, 0);
  }

  /** Sets a b + c d + factor e. */
  Loops dotPlus(float[] a, float[] b, float[] c, float[] d, float factor, float[] e) {
    return run(Formula.PLUS_DOT, a, b, c, d, e, factor, 0);
  }

  /** Sets -(a b + c d). */
  Loops minusDot(float[] a, float[] b, float[] c, float[] d) {
    return run(Formula.MINUS_DOT, a, b, c, d);
  }

  /** Sets (a - b c) / d: the one unknown of an equation whose other is c. */
  Loops substitute(float[] a, float[] b, float[] c, float[] d) {
    return run(Formula.SUBSTITUTE, a, b, c, d);
  }

  /** Sets the root of a b / (c - less). */
  Loops rootOfRatio(float[] a, float[] b, float[] c, float less) {
    return run(Formula.ROOT_OF_RATIO, a, b, c, c, c, less, 0);
  }

  Loops larger(float[] a, float[] b) {
    return run(Formula.LARGER, a, b);
  }

  Loops atLeast(float[] a, float least) {
    return run(Formula.AT_LEAST, a, a, least, 0);
  }

  /** Sets the larger of a and 0, more cheaply than {@link #atLeast}. */
  Loops positive(float[] a) {
    return run(Formula.POSITIVE, a, a);
  }

  /** Sets 1 for a weight above 0, and 0 for 0. */
  public Loops oneIfPositive(float[] a) {
    return run(Formula.ONE_IF_POSITIVE, a, a);
  }

  Loops absolute(float[] a) {
    return run(Formula.ABSOLUTE, a, a);
  }

  Loops root(float[] a) {
    return run(Formula.ROOT, a, a);
  }

  public Loops plus(float[] a) {
    return run(Formula.PLUS, a, a);
  }

  public Loops plusProduct(float[] a, float[] b) {
    return run(Formula.PLUS_PRODUCT, a, b);
  }

  /** Adds all the arrays in their order, three to a pass. */
  public Loops plusAll(float[][] arrays) {
    int j = 0;
    for (; j + 2 < arrays.length; j += 3) {
      run(Formula.PLUS_THREE, arrays[j], arrays[j + 1], arrays[j + 2], target);
    }
    for (; j < arrays.length; j++) {
      plus(arrays[j]);
    }
    return this;
  }

  /** Sets the sum of the products of two lists of arrays, added in their order. */
  Loops sumOfProducts(float[][] a, float[][] b) {
    zero();
    int j = 0;
    for (; j < a.length % 3; j++) {
      plusProduct(a[j], b[j]);
    }
    for (; j < a.length; j += 3) {
      plusProducts(a[j], b[j], a[j + 1], b[j + 1], a[j + 2], b[j + 2]);
    }
    return this;
  }

  Loops times(float[] a) {
    return product(target, a);
  }

  Loops over(float[] a) {
    return ratio(target, a);
  }

  Loops positive() {
    return positive(target);
  }

  Loops root() {
    return root(target);
  }

  private Loops run(Formula formula, float[] a, float[] b) {
    return run(formula, a, b, 0, 0);
  }

  private Loops run(Formula formula, float[] a, float[] b, float p, float q) {
    return run(formula, a, b, a, b, a, p, q);
  }

  private Loops run(Formula formula, float[] a, float[] b, float[] c, float[] d) {
    return run(formula, a, b, c, d, a, 0, 0);
  }

  private Loops run(
      Formula formula, float[] a, float[] b, float[] c, float[] d, float[] e, float p, float q) {
    formula.run(target, a, b, c, d, e, p, q, size);
    return this;
  }

  private void plusProducts(float[] a, float[] b, float[] c, float[] d, float[] e, float[] f) {
    float[] x = target;
    for (int i = 0, n = size; i < n; i++) {
      x[i] = x[i] + a[i] * b[i] + c[i] * d[i] + e[i] * f[i];
    }
  }
}
