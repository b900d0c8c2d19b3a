package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.io.File;

public class Product extends ProductNode {
  public Product(String name, String type, int width, int height) {}

  public static native AffineTransform findImageToModelTransform(GeoCoding geoCoding);

  public native String getProductType();

  public native File getFileLocation();

  public native int getSceneRasterWidth();

  public native int getSceneRasterHeight();

  public native GeoCoding getSceneGeoCoding();

  public native void setSceneGeoCoding(GeoCoding geoCoding);

  public native ProductData.UTC getStartTime();

  public native ProductData.UTC getEndTime();

  public native void setStartTime(ProductData.UTC time);

  public native void setEndTime(ProductData.UTC time);

  public native MetadataElement getMetadataRoot();

  public native Band[] getBands();

  public native Band getBand(String name);

  public native Band addBand(String name, int dataType);

  public native TiePointGrid[] getTiePointGrids();

  public native void addTiePointGrid(TiePointGrid grid);

  public native ProductNodeGroup<Mask> getMaskGroup();

  public native ProductNodeGroup<FlagCoding> getFlagCodingGroup();

  public native ProductNodeGroup<VectorDataNode> getVectorDataGroup();

  public native Mask addMask(
      String name, String expression, String description, Color color, double transparency);

  public native MultiLevelImage getMaskImage(String expression, RasterDataNode associatedRaster);

  public native void setAutoGrouping(String pattern);

  public native Dimension getPreferredTileSize();

  public native void setPreferredTileSize(int width, int height);

  public native ProductManager getProductManager();

  public native void dispose();
}
