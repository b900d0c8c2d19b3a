package org.albedotoolbox.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.albedotoolbox.memory.SpareArrays;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.operator.Provenance;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.brdf.BrdfModel;
import org.albedotoolbox.science.brdf.BrdfModels;
import org.albedotoolbox.sensor.Mcd43;
import org.albedotoolbox.table.ObservationTable;

/**
 * Reads a parameter product: the output of the inversion or the coupled retrieval, or any raster
 * with {@code f_iso_}, {@code f_vol_} and {@code f_geo_} bands, which are taken as MODIS's Ross-Li
 * weights.
 */
public record BrdfParameters(Raster raster, ParameterLayout layout) {
  private static final SpareArrays ARRAYS = new SpareArrays();

  public static BrdfParameters of(Product product, Settings settings, Environment environment) {
    return find(product, settings, environment)
        .orElseThrow(
            () ->
                new BadInputException(
                    product.name()
                        + " has no BRDF parameters such as f_iso_<band>; give the output of 'invert' or 'retrieve', or an MCD43A1 product"));
  }

  /** Empty where the product holds something else. */
  public static Optional<BrdfParameters> find(
      Product product, Settings settings, Environment environment) {
    Provenance.checkFormat(product.name(), product.metadata());
    return Mcd43.asParameters(product).parts().stream()
        .flatMap(
            part ->
                find(part, product.metadata().getOrDefault(Keys.MODEL, BrdfModels.ROSS_LI))
                    .stream())
        .findFirst();
  }

  static Optional<BrdfParameters> find(Raster raster, String modelNames) {
    List<BrdfModel> models;
    try {
      models = Stream.of(modelNames.split(",")).map(BrdfModels::named).toList();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(raster.name() + ": " + e.getMessage(), e);
    }
    String prefix = BandNames.of(models.get(0).parameterNames().get(0), "");
    List<Band> spectral =
        raster.bands().stream()
            .filter(
                band ->
                    band.name().startsWith(prefix)
                        && !band.name().endsWith(BandNames.UNCERTAINTY_SUFFIX))
            .map(band -> spectralBand(raster, band, band.name().substring(prefix.length())))
            .toList();
    ParameterLayout layout = new ParameterLayout(models, spectral);
    List<String> needed =
        new ArrayList<>(
            models.size() > 1 && !spectral.isEmpty() ? List.of(ParameterLayout.MODEL) : List.of());
    spectral.forEach(
        band ->
            IntStream.range(0, layout.parameterNames().size())
                .forEach(i -> needed.add(layout.parameter(i, band))));
    needed.removeAll(raster.bandNames());
    if (!needed.isEmpty()) {
      throw new BadInputException(
          raster.name()
              + " lacks "
              + needed.get(0)
              + ", which the model "
              + modelNames
              + " needs; keep all parameters of a band together");
    }
    // A subset that has lost its metadata must not pass for Ross-Li.
    if (models.size() == 1
        && !spectral.isEmpty()
        && raster.bandNames().stream()
            .anyMatch(
                name ->
                    name.equals(ParameterLayout.MODEL)
                        || name.startsWith("f_snow_") && !modelNames.endsWith("snow"))) {
      throw new BadInputException(
          raster.name()
              + " does not say which model its parameters belong to; keep the metadata when you subset or convert it");
    }
    return spectral.isEmpty() ? Optional.empty() : Optional.of(new BrdfParameters(raster, layout));
  }

  public List<Band> spectralBands() {
    return layout.spectralBands();
  }

  public List<BrdfModel> models() {
    return layout.models();
  }

  /** Whether the product states its parameters' uncertainty. */
  public boolean hasCovariance() {
    return spectralBands().stream()
        .allMatch(band -> raster.band(layout.covariance(0, 0, band)).isPresent());
  }

  /**
   * Reads a window in one pull, so that a lazy inversion runs once.
   *
   * @param extras more bands to read along, where the product has them
   */
  public ParameterWindow read(Window window, boolean withCovariance, List<String> extras) {
    List<String> names = ParameterWindow.bandsToRead(this, withCovariance, extras);
    return new ParameterWindow(layout, window, names, raster.read(window, names));
  }

  /** The same into arrays that are used again, so the samples last only while the work runs. */
  public void read(
      Window window, boolean withCovariance, List<String> extras, Consumer<ParameterWindow> work) {
    List<String> names = ParameterWindow.bandsToRead(this, withCovariance, extras);
    ARRAYS.lend(
        names.size(),
        window.size(),
        samples -> {
          raster.read(window, names, samples);
          work.accept(new ParameterWindow(layout, window, names, samples));
        });
  }

  private static Band spectralBand(Raster raster, Band stored, String name) {
    if (stored.wavelength() > 0) {
      return Band.of(name, "", "").withSpectrum(stored.wavelength(), stored.bandwidth());
    }
    return ObservationTable.bandNamed(name)
        .map(band -> band.withName(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    raster.name()
                        + ": "
                        + stored.name()
                        + " has no wavelength; name the band r<nm>, or give the sensor"));
  }
}
