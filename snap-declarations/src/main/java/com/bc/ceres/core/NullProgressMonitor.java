package com.bc.ceres.core;

public class NullProgressMonitor implements ProgressMonitor {
  public NullProgressMonitor() {}

  @Override
  public native void beginTask(String taskName, int totalWork);

  @Override
  public native void done();

  @Override
  public native boolean isCanceled();
}
