package org.albedotoolbox.science.inversion;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.albedotoolbox.science.brdf.BrdfModels;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.Test;

/** The sieve against the fits that it stands for, each made anew without one observation. */
public class OutlierSieveTest {
  private final StackBlock stack = BlockInversionTest.stack(false, false);
  private final BlockTerms terms = new BlockTerms(stack, BrdfModels.rossLi());
  private final float[][] values = stack.reflectance[1];

  @Test
  public void itPassesEveryPixelWithAFarObservationAndFewOthers() {
    for (int i = 0; i < stack.size; i += 3) {
      values[i % stack.observations][i] *= 0.75f + i % 50 * 0.01f;
    }
    terms.computeRossLi(0);
    Doubts passed = new OutlierSieve(stack).sift(terms.vol, terms.geo, values);
    int far = 0;
    int near = 0;
    for (int i = 0; i < stack.size; i++) {
      double worst = stack.count[i] < 4 ? Double.NaN : worstDeviation(i);
      if (worst > Outliers.SMALLEST) {
        assertTrue("pixel " + i, passed.has(i));
        far++;
      } else if (worst < 0.8 * Outliers.SMALLEST && stack.count[i] > 7) {
        assertFalse("pixel " + i, passed.has(i));
        near++;
      }
    }
    assertTrue(far > 200 && near > 200);
  }

  /** Relative to the mean of the others; infinite where that is not positive. */
  private double worstDeviation(int pixel) {
    double worst = 0;
    for (int out = 0; out < stack.observations; out++) {
      RealMatrix normal =
          MatrixUtils.createRealDiagonalMatrix(
              new double[] {0, Outliers.VOL_RIDGE, Outliers.GEO_RIDGE});
      RealVector right = new ArrayRealVector(3);
      for (int j = 0; j < stack.observations; j++) {
        if (j != out && stack.weight[j][pixel] > 0) {
          normal = row(j, pixel).outerProduct(row(j, pixel)).add(normal);
          right = right.add(row(j, pixel).mapMultiply(values[j][pixel]));
        }
      }
      if (stack.weight[out][pixel] > 0) {
        RealVector fit = new LUDecomposition(normal).getSolver().solve(right);
        double others = Math.max(0, right.getEntry(0) / normal.getEntry(0, 0));
        double deviation = values[out][pixel] - fit.dotProduct(row(out, pixel));
        worst = Math.max(worst, Math.abs(deviation) / others);
      }
    }
    return worst;
  }

  private RealVector row(int j, int pixel) {
    return new ArrayRealVector(new double[] {1, terms.vol[j][pixel], terms.geo[j][pixel]});
  }
}
