package org.albedotoolbox.snap;

import java.util.List;
import org.albedotoolbox.operator.Operator;
import org.albedotoolbox.operator.Output;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Series;
import org.albedotoolbox.raster.Window;

/** A run that makes maps. Several dates or views become one product. */
final class RasterJob implements Job {
  private final List<Raster> members;
  private final ResultProduct target;

  RasterJob(Operator operator, Inputs inputs, Settings settings, SnapEnvironment environment) {
    Output output = operator.apply(inputs.products(settings, false), settings, environment);
    members = environment.align(((Output.Rasters) output).rasters());
    Raster joined = Series.join(members);
    target = new ResultProduct(operator, joined, inputs, environment.warnings());
    environment.geoCode(target, joined);
    inputs.passOn(target);
    ToolboxMetadata.write(joined, target);
  }

  @Override
  public ResultProduct target() {
    return target;
  }

  /** The first pixel sets off tables and passes over the scene, before any file is created. */
  @Override
  public void prepare() {
    members.forEach(member -> member.read(new Window(0, 0, 1, 1), member.bandNames()));
  }
}
