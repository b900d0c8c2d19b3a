package org.albedotoolbox.snap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.albedotoolbox.operator.Environment;
import org.albedotoolbox.operator.Operator;
import org.albedotoolbox.operator.Output;
import org.albedotoolbox.operator.Parameter;
import org.albedotoolbox.operator.Provenance;
import org.albedotoolbox.operator.Settings;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.Grid;
import org.albedotoolbox.raster.MemoryRaster;
import org.albedotoolbox.raster.Product;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.table.Csv;
import org.albedotoolbox.table.Table;
import org.esa.snap.core.datamodel.MetadataElement;

/** A run that makes a table. SNAP needs a product, so one pixel carries it in its metadata. */
final class TableJob implements Job {
  private final Operator operator;
  private final List<Product> products;
  private final Settings settings;
  private final Environment environment;
  private final Optional<Path> file;
  private final float[] rowCount = new float[1];
  private final ResultProduct target;

  TableJob(Operator operator, Inputs inputs, Settings settings, SnapEnvironment environment) {
    this.operator = operator;
    this.settings = settings;
    this.environment = environment;
    products = inputs.products(settings, true);
    file = settings.find(SnapParameters.TABLE_FILE);
    file.ifPresent(path -> refuseToOverwrite(inputs, path));
    MemoryRaster.Builder carrier =
        MemoryRaster.builder(products.get(0).name(), Grid.ofPixels(1, 1))
            .band(
                Band.of("n_rows", "", "Rows of the table in the metadata").asIntegral(), rowCount);
    Provenance.of(
            operator, settings, products.stream().map(product -> product.parts().get(0)).toList())
        .forEach(carrier::metadata);
    Raster raster = carrier.build();
    target = new ResultProduct(operator, raster, inputs, environment.warnings());
    ToolboxMetadata.write(raster, target);
  }

  @Override
  public ResultProduct target() {
    return target;
  }

  @Override
  public void prepare() {
    Table table = ((Output.Rows) operator.apply(products, settings, environment)).table();
    file.ifPresent(path -> Csv.write(table, path));
    rowCount[0] = table.rows().size();
    MetadataElement rows = new MetadataElement("table");
    for (int i = 0; i < table.rows().size(); i++) {
      MetadataElement row = new MetadataElement("row." + (i + 1));
      for (int column = 0; column < table.columns().size(); column++) {
        ToolboxMetadata.put(
            row, table.columns().get(column), table.rows().get(i).cells().get(column));
      }
      rows.addElement(row);
    }
    target.getMetadataRoot().addElement(rows);
  }

  private void refuseToOverwrite(Inputs inputs, Path table) {
    List<Path> read = new ArrayList<>(inputs.files());
    for (Parameter<?> parameter : operator.parameters()) {
      if (settings.find(parameter).orElse(null) instanceof Path path) {
        read.add(path);
      }
    }
    if (read.stream().anyMatch(path -> Inputs.isSameFile(path, table))) {
      throw new BadInputException(table + " is an input; give tableFile another name");
    }
  }
}
