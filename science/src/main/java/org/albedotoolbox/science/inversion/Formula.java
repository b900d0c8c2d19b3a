package org.albedotoolbox.science.inversion;

import java.util.Arrays;

/**
 * The loops behind {@link Loops}: each writes the first n values of x from the arrays a to e and
 * the numbers p and q. A solver chains a hundred of them. Inlined there, each would be unrolled and
 * vectorised anew, which costs seconds of every run and gains nothing, so all go through one call
 * that the compiler cannot resolve.
 */
enum Formula {
  ZERO((x, a, b, c, d, e, p, q, n) -> Arrays.fill(x, 0, n, 0)),
  SUM(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] + p * b[i];
        }
      }),
  LINE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = p + q * a[i];
        }
      }),
  PRODUCT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] * b[i];
        }
      }),
  RATIO(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] / b[i];
        }
      }),
  RECIPROCAL(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = 1 / a[i];
        }
      }),
  DOT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] * b[i] + c[i] * d[i];
        }
      }),
  CROSS(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] * b[i] - c[i] * d[i];
        }
      }),
  LESS_PRODUCT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] - b[i] * c[i];
        }
      }),
  CROSS_TIMES(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = (a[i] * b[i] - c[i] * d[i]) * e[i];
        }
      }),
  LESS_DOT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = e[i] - (a[i] * b[i] + c[i] * d[i]);
        }
      }),
  PLUS_DOT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = a[i] * b[i] + c[i] * d[i] + p * e[i];
        }
      }),
  SUBSTITUTE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = (a[i] - b[i] * c[i]) / d[i];
        }
      }),
  ROOT_OF_RATIO(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = (float) Math.sqrt(a[i] * b[i] / (c[i] - p));
        }
      }),
  MINUS_DOT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = 0 - (a[i] * b[i] + c[i] * d[i]);
        }
      }),
  LARGER(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = Math.max(a[i], b[i]);
        }
      }),
  AT_LEAST(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = Math.max(a[i], p);
        }
      }),
  POSITIVE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = (a[i] + Math.abs(a[i])) * 0.5f;
        }
      }),
  // Unlike a comparison, this vectorises.
  ONE_IF_POSITIVE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          float lifted = a[i] * 0x1p60f;
          x[i] = lifted / (lifted + Float.MIN_NORMAL);
        }
      }),
  ABSOLUTE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = Math.abs(a[i]);
        }
      }),
  ROOT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = (float) Math.sqrt(a[i]);
        }
      }),
  PLUS(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] += a[i];
        }
      }),
  PLUS_THREE(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] = x[i] + a[i] + b[i] + c[i];
        }
      }),
  PLUS_PRODUCT(
      (x, a, b, c, d, e, p, q, n) -> {
        for (int i = 0; i < n; i++) {
          x[i] += a[i] * b[i];
        }
      });

  @FunctionalInterface
  private interface Loop {
    void run(
        float[] x, float[] a, float[] b, float[] c, float[] d, float[] e, float p, float q, int n);
  }

  private final Loop loop;

  Formula(Loop loop) {
    this.loop = loop;
  }

  void run(
      float[] x, float[] a, float[] b, float[] c, float[] d, float[] e, float p, float q, int n) {
    loop.run(x, a, b, c, d, e, p, q, n);
  }
}
