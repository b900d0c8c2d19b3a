package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.geom.AffineTransform;

public abstract class RasterDataNode extends ProductNode {
  RasterDataNode() {}

  public native MultiLevelImage getSourceImage();

  public native int getDataType();

  public native String getUnit();

  public native void setUnit(String unit);

  public native int getRasterWidth();

  public native int getRasterHeight();

  public native GeoCoding getGeoCoding();

  public native AffineTransform getImageToModelTransform();

  public native boolean isScalingApplied();

  public native double getScalingFactor();

  public native double getScalingOffset();

  public native double scale(double raw);

  public native boolean isNoDataValueUsed();

  public native void setNoDataValueUsed(boolean used);

  public native double getNoDataValue();

  public native void setNoDataValue(double value);

  public native String getValidPixelExpression();

  public native void addAncillaryVariable(RasterDataNode variable, String... relations);
}
