package org.albedotoolbox.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.albedotoolbox.inversion.BrdfParameters;
import org.albedotoolbox.inversion.ParameterTable;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.operator.Operator;
import org.albedotoolbox.operator.Output;
import org.albedotoolbox.operator.Parameter;
import org.albedotoolbox.operator.Provenance;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.Keys;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.table.Table;

/** Black-, white- and blue-sky albedo from BRDF parameters, spectral and broadband. */
public final class Derivation implements Operator {
  @Override
  public String alias() {
    return "Albedo.Derivation";
  }

  @Override
  public String command() {
    return "derive";
  }

  @Override
  public String description() {
    return "Derives black-, white- and blue-sky albedo, spectral and broadband, from BRDF parameters.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return DerivationParameters.ALL;
  }

  @Override
  public Output apply(List<Product> inputs, Settings settings, Environment environment) {
    SkyTable.Shared skies = new SkyTable.Shared(environment);
    List<Raster> rasters = new ArrayList<>();
    for (Product input : inputs) {
      BrdfParameters parameters = BrdfParameters.of(input, settings, environment);
      rasters.add(
          derive(parameters, Whereabouts.of(parameters.raster()), settings, environment, skies));
    }
    return new Output.Rasters(rasters);
  }

  @Override
  public Table apply(Table input, Settings settings, Environment environment) {
    BrdfParameters parameters = ParameterTable.read(input, settings, environment);
    Whereabouts whereabouts = Whereabouts.of(input, parameters.raster());
    return ParameterTable.append(
        input,
        derive(parameters, whereabouts, settings, environment, new SkyTable.Shared(environment)));
  }

  private Raster derive(
      BrdfParameters parameters,
      Whereabouts whereabouts,
      Settings settings,
      Environment environment,
      SkyTable.Shared skies) {
    Raster source = parameters.raster();
    Broadbands broadbands = Broadbands.of(parameters, settings, environment);
    if (!parameters.hasCovariance()) {
      environment.warn(
          source.name() + " states no uncertainty of its parameters, so the albedo has none");
    }
    Sun sun = Sun.of(settings, source, whereabouts, environment);
    Whereabouts dated = sun.instant().map(whereabouts::at).orElse(whereabouts);
    Extras extras = Extras.of(settings);
    extras.check(dated);
    sun.check(dated);
    SkyTable.Recipe sky = SkyTable.Recipe.of(parameters, settings, broadbands.weighedBySky());

    Map<String, String> metadata = Provenance.of(this, settings, List.of(source));
    String step = Keys.PREFIX + command() + ".";
    metadata.put(step + DerivationParameters.SZA.name(), sun.text());
    broadbands.describe().forEach((key, value) -> metadata.put(step + key, value));
    sky.describe().forEach((key, value) -> metadata.put(step + key, value));
    return new AlbedoRaster(
        parameters, metadata, sun, dated, () -> skies.get(sky), broadbands, extras);
  }
}
