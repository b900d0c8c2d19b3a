package javax.media.jai;

public final class JAI {
  private JAI() {}

  public static native JAI getDefaultInstance();

  public native TileCache getTileCache();

  public native TileScheduler getTileScheduler();
}
