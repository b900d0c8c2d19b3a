package org.albedotoolbox.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.albedotoolbox.raster.Band;
import org.albedotoolbox.raster.BandNames;
import org.albedotoolbox.raster.Raster;
import org.albedotoolbox.science.inversion.StackBlock;
import org.albedotoolbox.sensor.Observation;

/**
 * The observations of one fit, on one grid and in order of time, and which of their bands fill
 * which arrays of a {@link StackBlock}.
 */
public final class Stack {
  /**
   * Optional quantities of an observation that stand in for a three-parameter model's two kernels.
   */
  public static final List<String> KERNELS = List.of("kernel_vol", "kernel_geo");

  /** An optional band that weights an observation pixel by pixel. */
  static final String WEIGHT = "fit_weight";

  /** The place of the flags among the layers. */
  static final int FLAGS = 0;

  /**
   * One observation with its weight, and its raster's band for each layer; empty where it has none.
   */
  record View(Raster raster, float weight, List<String> layers) {
    boolean hasWeights() {
      return layers.contains(WEIGHT);
    }
  }

  private final List<Band> bands;
  private final List<View> views = new ArrayList<>();
  private final boolean anglesByBand;
  private final boolean uncertain;
  private final boolean ownKernels;
  private final boolean hasWeights;
  private final boolean hasAerosol;

  Stack(List<Observation> observations, List<Float> weights, List<Band> bands) {
    this.bands = bands;
    anglesByBand =
        any(
            observations,
            (observation, band) ->
                observation.raster().band(BandNames.of(BandNames.VZA, band.name())).isPresent());
    uncertain =
        any(
            observations,
            (observation, band) ->
                observation
                    .raster()
                    .band(BandNames.uncertainty(observation.reflectanceName(band)))
                    .isPresent());
    ownKernels =
        any(
            observations,
            (observation, band) ->
                observation.raster().band(BandNames.of(KERNELS.get(0), band.name())).isPresent());
    hasWeights =
        observations.stream()
            .anyMatch(observation -> observation.raster().band(WEIGHT).isPresent());
    hasAerosol =
        !observations.isEmpty()
            && observations.stream()
                .allMatch(observation -> observation.raster().band(BandNames.AOT550).isPresent());
    for (Observation observation : observations) {
      views.add(new View(observation.raster(), weights.get(views.size()), layers(observation)));
    }
  }

  List<Band> bands() {
    return bands;
  }

  List<View> views() {
    return views;
  }

  boolean hasWeights() {
    return hasWeights;
  }

  boolean hasAerosol() {
    return hasAerosol;
  }

  int layerCount() {
    return views.isEmpty() ? 0 : views.get(0).layers().size();
  }

  StackBlock newBlock(int pixels) {
    int carried = (hasWeights ? 1 : 0) + (hasAerosol ? 1 : 0);
    return new StackBlock(
        pixels, views.size(), bands.size(), anglesByBand, uncertain, ownKernels, carried);
  }

  /** The layer of {@link #WEIGHT}, where the stack has one. */
  float[][] weights(StackBlock block) {
    return block.carried[0];
  }

  /** The layer of the aerosol depth, where the stack has one. */
  float[][] aerosol(StackBlock block) {
    return block.carried[block.carried.length - 1];
  }

  /** In the order of a block's layers. */
  private List<String> layers(Observation observation) {
    List<Band> own = ownBands(observation);
    List<String> names = new ArrayList<>(List.of(BandNames.FLAGS, BandNames.SZA, BandNames.SAA));
    for (String angle : List.of(BandNames.VZA, BandNames.VAA)) {
      names.addAll(
          anglesByBand
              ? own.stream().map(band -> observation.viewAngleName(angle, band)).toList()
              : List.of(angle));
    }
    own.forEach(band -> names.add(observation.reflectanceName(band)));
    own.stream()
        .filter(band -> uncertain)
        .forEach(band -> names.add(BandNames.uncertainty(observation.reflectanceName(band))));
    KERNELS.stream()
        .filter(kernel -> ownKernels)
        .forEach(kernel -> own.forEach(band -> names.add(BandNames.of(kernel, band.name()))));
    names.addAll(hasWeights ? List.of(WEIGHT) : List.of());
    names.addAll(hasAerosol ? List.of(BandNames.AOT550) : List.of());
    Set<String> present = Set.copyOf(observation.raster().bandNames());
    return names.stream().map(name -> present.contains(name) ? name : "").toList();
  }

  private List<Band> ownBands(Observation observation) {
    List<Band> candidates = observation.spectralBands();
    return bands.stream()
        .map(band -> BandMatching.counterpart(band, candidates).orElseThrow())
        .toList();
  }

  private boolean any(
      List<Observation> observations, java.util.function.BiPredicate<Observation, Band> test) {
    return observations.stream()
        .anyMatch(
            observation ->
                ownBands(observation).stream().anyMatch(band -> test.test(observation, band)));
  }
}
