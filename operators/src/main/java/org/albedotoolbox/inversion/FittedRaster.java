package org.albedotoolbox.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.albedotoolbox.memory.Spare;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.brdf.BrdfModel;

/** One model's fit to a stack, made when a window is read. */
final class FittedRaster extends DerivedRaster {
  /**
   * Bounds what one pass holds of a stack. A tile of SNAP's is one pass: its cache would not keep
   * the stack's tiles for a second.
   */
  private static final int PASS_PIXELS = 1 << 19;

  /** A thread keeps only its last workspace, so a long series holds no more than one date. */
  private static final Spare<Workspace> SPARE = new Spare<>();

  private final Stack stack;
  private final Fitting fitting;

  FittedRaster(Raster place, Stack stack, Fitting fitting, Map<String, String> metadata) {
    super(place, bands(stack, List.of(fitting.model())), metadata);
    this.stack = stack;
    this.fitting = fitting;
  }

  /**
   * The layout's bands, with the mean aerosol depth for blue-sky albedo where the stack has one.
   */
  static List<Band> bands(Stack stack, List<BrdfModel> models) {
    List<Band> bands = new ArrayList<>(new ParameterLayout(models, stack.bands()).bands());
    if (stack.hasAerosol()) {
      bands.add(
          bands.size() - 1,
          Band.of(
              BandNames.AOT550,
              "",
              "Mean aerosol optical depth at 550 nm of the observations used"));
    }
    return bands;
  }

  @Override
  public void read(Window window, List<String> names, float[][] into) {
    boolean detailed = names.stream().anyMatch(ParameterLayout::isDetail);
    int pixels = (int) Math.min(PASS_PIXELS, (long) grid().width() * grid().height());
    Workspace workspace =
        SPARE
            .take()
            .filter(spare -> spare.serves(stack, fitting, detailed))
            .orElseGet(() -> new Workspace(stack, fitting, pixels, detailed));
    for (Window pass : window.tiles(window.width(), Math.max(1, PASS_PIXELS / window.width()))) {
      workspace.fit(pass, names, into, (pass.y() - window.y()) * window.width());
    }
    SPARE.keep(workspace);
  }
}
