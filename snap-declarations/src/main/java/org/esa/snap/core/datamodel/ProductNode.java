package org.esa.snap.core.datamodel;

import org.esa.snap.core.dataio.ProductReader;

public abstract class ProductNode {
  ProductNode() {}

  public native String getName();

  public native String getDescription();

  public native void setDescription(String description);

  public native Product getProduct();

  public native ProductReader getProductReader();
}
