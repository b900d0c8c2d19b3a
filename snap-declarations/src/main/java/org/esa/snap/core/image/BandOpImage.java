package org.esa.snap.core.image;

import java.awt.image.RenderedImage;
import org.esa.snap.core.datamodel.Band;

public abstract class BandOpImage implements RenderedImage {
  private BandOpImage() {}

  public native Band getBand();
}
