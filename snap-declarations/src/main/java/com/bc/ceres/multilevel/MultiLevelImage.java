package com.bc.ceres.multilevel;

import java.awt.image.RenderedImage;

public abstract class MultiLevelImage implements RenderedImage {
  private MultiLevelImage() {}

  public native RenderedImage getImage(int level);
}
