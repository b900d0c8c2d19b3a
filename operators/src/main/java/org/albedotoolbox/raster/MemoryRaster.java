package org.albedotoolbox.raster;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A raster held in arrays, for tables, small scenes and tests. */
public final class MemoryRaster implements Raster {
  private final String name;
  private final Grid grid;
  private final List<Band> bands;
  private final Map<String, float[]> samples;
  private final Map<String, String> metadata;
  private final @Nullable Geolocation geolocation;

  private MemoryRaster(Builder builder) {
    name = builder.name;
    grid = builder.grid;
    bands = List.copyOf(builder.bands);
    samples = new HashMap<>(builder.samples);
    metadata = Collections.unmodifiableMap(new TreeMap<>(builder.metadata));
    geolocation = builder.geolocation;
  }

  public static Builder builder(String name, Grid grid) {
    return new Builder(name, grid);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public List<Band> bands() {
    return bands;
  }

  @Override
  public Map<String, String> metadata() {
    return metadata;
  }

  @Override
  public Optional<Geolocation> geolocation() {
    return Optional.ofNullable(geolocation);
  }

  @Override
  public boolean isResident() {
    return true;
  }

  @Override
  public void read(Window window, List<String> names, float[][] into) {
    Window bounds = grid.bounds();
    for (int i = 0; i < names.size(); i++) {
      bounds.copy(samplesOf(names.get(i)), window, into[i]);
    }
  }

  @Override
  public Optional<FloatBuffer> lend(Window window, String band) {
    int start = window.y() * grid.width() + window.x();
    return window.width() == grid.width() || window.height() == 1
        ? Optional.of(FloatBuffer.wrap(samplesOf(band)).slice(start, window.size()))
        : Optional.empty();
  }

  private float[] samplesOf(String band) {
    float[] values = samples.get(band);
    if (values == null) {
      throw new IllegalArgumentException(name + " has no band " + band);
    }
    return values;
  }

  /** Collects bands; the arrays are not copied. */
  public static final class Builder {
    private final String name;
    private final Grid grid;
    private final List<Band> bands = new ArrayList<>();
    private final Map<String, float[]> samples = new HashMap<>();
    private final Map<String, String> metadata = new HashMap<>();
    private @Nullable Geolocation geolocation;

    private Builder(String name, Grid grid) {
      this.name = name;
      this.grid = grid;
    }

    public Builder band(Band band, float[] values) {
      if (values.length != grid.bounds().size()
          || samples.putIfAbsent(band.name(), values) != null) {
        throw new IllegalArgumentException(band.name() + " is repeated or does not fill the grid");
      }
      bands.add(band);
      return this;
    }

    public Builder constant(Band band, double value) {
      float[] values = new float[grid.bounds().size()];
      Arrays.fill(values, (float) value);
      return band(band, values);
    }

    public Builder metadata(String key, String value) {
      metadata.put(key, value);
      return this;
    }

    public Builder geolocation(Geolocation value) {
      geolocation = value;
      return this;
    }

    public MemoryRaster build() {
      return new MemoryRaster(this);
    }
  }
}
