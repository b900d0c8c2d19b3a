package org.esa.snap.core.datamodel;

public abstract class ProductData {
  public static final int TYPE_INT8 = 10;
  public static final int TYPE_INT16 = 11;
  public static final int TYPE_INT32 = 12;
  public static final int TYPE_UINT8 = 20;
  public static final int TYPE_UINT16 = 21;
  public static final int TYPE_UINT32 = 22;
  public static final int TYPE_FLOAT32 = 30;
  public static final int TYPE_FLOAT64 = 31;
  public static final int TYPE_ASCII = 41;

  private ProductData() {}

  public static native ProductData createInstance(String text);

  public static native ProductData createInstance(float[] elements);

  public static native ProductData createInstance(int type, int count);

  public static native boolean isIntType(int type);

  public native Object getElems();

  public native String getElemString();

  public native int getElemIntAt(int index);

  public native int getNumElems();

  public static class UTC extends ProductData {
    public UTC(int days, int seconds, int microseconds) {}

    public native int getDaysFraction();

    public native long getSecondsFraction();

    public native long getMicroSecondsFraction();
  }
}
