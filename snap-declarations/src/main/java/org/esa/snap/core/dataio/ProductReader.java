package org.esa.snap.core.dataio;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;

public interface ProductReader {
  void readBandRasterData(
      Band band, int x, int y, int width, int height, ProductData into, ProgressMonitor monitor)
      throws IOException;
}
