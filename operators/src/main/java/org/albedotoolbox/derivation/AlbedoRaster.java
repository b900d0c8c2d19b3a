package org.albedotoolbox.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.albedotoolbox.inversion.BrdfParameters;
import org.albedotoolbox.inversion.ParameterWindow;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.DerivedRaster;
import org.albedotoolbox.raster.Flag;
import org.albedotoolbox.raster.Window;
import org.albedotoolbox.science.albedo.Daylight;
import org.albedotoolbox.science.spectral.Broadband;

/** The albedo of a parameter product, computed when read. */
final class AlbedoRaster extends DerivedRaster {
  /** Pixels at a time, so that all intermediate arrays stay in the processor's cache. */
  private static final int RUN = 1024;

  /** Beyond it the models extrapolate far and the sky is far from isotropic (Lewis et al. 1999). */
  private static final float LOW_SUN = 75;

  private final BrdfParameters parameters;
  private final Sun sun;
  private final Whereabouts whereabouts;
  private final Supplier<SkyTable> sky;
  private final Broadbands broadbands;
  private final Extras extras;

  AlbedoRaster(
      BrdfParameters parameters,
      Map<String, String> metadata,
      Sun sun,
      Whereabouts whereabouts,
      Supplier<SkyTable> sky,
      Broadbands broadbands,
      Extras extras) {
    super(parameters.raster(), AlbedoBands.of(parameters, extras), metadata);
    this.parameters = parameters;
    this.sun = sun;
    this.whereabouts = whereabouts;
    this.sky = sky;
    this.broadbands = broadbands;
    this.extras = extras;
  }

  @Override
  public void read(Window window, List<String> names, float[][] into) {
    boolean withDeviations =
        names.stream().anyMatch(name -> name.endsWith(BandNames.UNCERTAINTY_SUFFIX));
    SkyTable table = sky.get();
    parameters.read(
        window,
        withDeviations,
        List.of(BandNames.AOT550),
        source -> {
          Reading reading = new Reading(window, source, table, withDeviations);
          for (int i = 0; i < names.size(); i++) {
            reading.wanted.computeIfAbsent(names.get(i), name -> new ArrayList<>()).add(into[i]);
          }
          Rows full = new Rows(RUN);
          for (int start = 0; start < window.size(); start += RUN) {
            int first = start;
            Rows rows = start + RUN <= window.size() ? full : new Rows(window.size() - start);
            rows.within(() -> new Run(reading, first, rows).derive());
          }
        });
  }

  /** One call of read. */
  private final class Reading {
    private final Map<String, List<float[]>> wanted = new HashMap<>();
    private final boolean withDeviations;
    private final ParameterWindow source;
    private final SkyTable table;
    private final Supplier<Whereabouts.Located> places;

    Reading(Window window, ParameterWindow source, SkyTable table, boolean withDeviations) {
      this.source = source;
      this.table = table;
      this.withDeviations = withDeviations;
      places = whereabouts.lazily(window);
    }
  }

  /** Consecutive pixels of a reading. */
  private final class Run {
    private final Reading reading;
    private final int start;
    private final Rows rows;
    private final int size;
    private final int[] flags;
    private final float[] depths;
    private final SpectralAlbedo spectral;

    Run(Reading reading, int start, Rows rows) {
      this.reading = reading;
      this.start = start;
      this.rows = rows;
      size = rows.size;
      flags = new int[size];
      Arrays.setAll(flags, p -> reading.source.flags(start + p));
      depths = rows.copyOf(reading.source.band(BandNames.AOT550), start);
      spectral =
          new SpectralAlbedo(parameters, reading.source, start, rows, reading.withDeviations);
    }

    void derive() {
      float[] observed = reading.source.band(BandNames.SZA);
      float[] zeniths = each(pixel -> sun.zenith(pixel, observed, reading.places));
      SkyTable.Lookup light = reading.table.at(zeniths, depths, rows);
      List<Estimate> white = spectral.whiteSky();
      broadbands.flagSnow(white, flags, rows);
      List<SpectralAlbedo.Lit> lit = spectral.under(zeniths, light);
      List<Broadbands.Weights> weights =
          Stream.of(Broadband.values())
              .map(range -> broadbands.weights(range, flags, light, rows))
              .toList();
      float[] whiteShortwave = put(AlbedoBands.WHITE_SKY, white, weights).values();
      put(AlbedoBands.BLACK_SKY, lit.stream().map(SpectralAlbedo.Lit::blackSky).toList(), weights);
      Estimate blue =
          put(
              AlbedoBands.BLUE_SKY,
              lit.stream().map(SpectralAlbedo.Lit::blueSky).toList(),
              weights);
      flagSunAndGaps(zeniths, whiteShortwave);
      if (extras.fluxes()) {
        float[] clear = light.flux();
        float[] down =
            each(
                pixel ->
                    extras.irradiance().isPresent()
                        ? extras.irradiance().get()
                        : clear[pixel - start] * reading.places.get().irradianceFactors()[pixel]);
        putFluxes(AlbedoBands.FLUX, down, blue.values());
      }
      if (extras.daily()) {
        deriveDay();
      }
      for (double hour : extras.hours()) {
        String name = AlbedoBands.diurnal(hour);
        if (reading.wanted.containsKey(name)
            || reading.wanted.containsKey(BandNames.uncertainty(name))) {
          rows.within(() -> deriveHour(name, hour));
        }
      }
      put(AlbedoBands.SUN, zeniths);
      put(BandNames.N_OBS, rows.copyOf(reading.source.band(BandNames.N_OBS), start));
      put(BandNames.FLAGS, each(pixel -> flags[pixel - start]));
    }

    private void flagSunAndGaps(float[] zeniths, float[] whiteShortwave) {
      for (int p = 0; p < size; p++) {
        flags[p] |=
            zeniths[p] >= 90
                ? Flag.SUN_BELOW_HORIZON.mask()
                : zeniths[p] > LOW_SUN ? Flag.LOW_SUN.mask() : 0;
        boolean missing = Float.isNaN(whiteShortwave[p]) || !(zeniths[p] >= 0);
        flags[p] |= missing && !Flag.NO_RETRIEVAL.isIn(flags[p]) ? Flag.NO_DATA.mask() : 0;
      }
    }

    private void deriveHour(String name, double hour) {
      float[] then = each(pixel -> reading.places.get().day(pixel).zenithAt(hour));
      put(name, shortwave(then, reading.table.at(then, depths, rows)));
    }

    /** The hours share their parameters and so their errors, which therefore add up in full. */
    private void deriveDay() {
      Estimate sums = Estimate.zero(size, reading.withDeviations);
      float[] down = new float[size];
      for (int i = 0; i < Daylight.NODES; i++) {
        int node = i;
        rows.within(() -> addNode(node, down, sums));
      }
      for (int p = 0; p < size; p++) {
        flags[p] |=
            down[p] == 0
                ? Flag.SUN_BELOW_HORIZON.mask()
                : Float.isNaN(down[p]) ? Flag.NO_DATA.mask() : 0;
        sums.values()[p] /= down[p];
        if (reading.withDeviations) {
          sums.deviations()[p] /= down[p];
        }
      }
      put(AlbedoBands.DAILY, sums);
      putFluxes(AlbedoBands.DAILY_FLUX, down, sums.values());
    }

    private void addNode(int node, float[] down, Estimate sums) {
      float[] zeniths = each(pixel -> reading.places.get().day(pixel).zenithAtNode(node));
      SkyTable.Lookup light = reading.table.at(zeniths, depths, rows);
      Estimate albedo = shortwave(zeniths, light);
      float[] flux = light.flux();
      for (int p = 0; p < size; p++) {
        float energy =
            (float)
                (flux[p]
                    * reading.places.get().day(start + p).weight(node)
                    * reading.places.get().irradianceFactors()[start + p]);
        if (energy != 0) {
          down[p] += energy;
          sums.values()[p] += energy * albedo.values()[p];
          if (reading.withDeviations) {
            sums.deviations()[p] += energy * albedo.deviations()[p];
          }
        }
      }
    }

    private Estimate shortwave(float[] zeniths, SkyTable.Lookup light) {
      return broadbands
          .weights(Broadband.SHORTWAVE, flags, light, rows)
          .apply(spectral.under(zeniths, light).stream().map(SpectralAlbedo.Lit::blueSky).toList());
    }

    /** Delivers one kind of albedo in all bands and ranges, and returns the shortwave. */
    private Estimate put(String quantity, List<Estimate> byBand, List<Broadbands.Weights> weights) {
      for (int band = 0; band < byBand.size(); band++) {
        putChecked(
            AlbedoBands.spectral(quantity, parameters.spectralBands().get(band)), byBand.get(band));
      }
      List<Estimate> ranges = weights.stream().map(range -> range.apply(byBand)).toList();
      for (Broadband range : Broadband.values()) {
        putChecked(BandNames.of(quantity, range.label()), ranges.get(range.ordinal()));
      }
      return ranges.get(Broadband.SHORTWAVE.ordinal());
    }

    private void putChecked(String name, Estimate albedo) {
      flagOutOfRange(albedo.values());
      put(name, albedo);
    }

    private void flagOutOfRange(float[] values) {
      for (int p = 0; p < size; p++) {
        // Negative just outside 0 to 1; one test is faster than two.
        if (values[p] * (1 - values[p]) < 0) {
          flags[p] |= Flag.ALBEDO_OUT_OF_RANGE.mask();
        }
      }
    }

    private void putFluxes(String prefix, float[] down, float[] albedo) {
      List<String> names = AlbedoBands.fluxes(prefix);
      float[] reflected =
          each(pixel -> down[pixel - start] == 0 ? 0 : down[pixel - start] * albedo[pixel - start]);
      put(names.get(0), down);
      put(names.get(1), reflected);
      put(names.get(2), each(pixel -> down[pixel - start] - reflected[pixel - start]));
    }

    private void put(String name, Estimate estimate) {
      put(name, estimate.values());
      put(BandNames.uncertainty(name), estimate.deviations());
    }

    private void put(String name, float[] values) {
      reading
          .wanted
          .getOrDefault(name, List.of())
          .forEach(target -> System.arraycopy(values, 0, target, start, size));
    }

    /** A value for each of the run's pixels, from its index in the window. */
    private float[] each(IntToDoubleFunction value) {
      float[] values = rows.next();
      for (int p = 0; p < size; p++) {
        values[p] = (float) value.applyAsDouble(start + p);
      }
      return values;
    }
  }
}
