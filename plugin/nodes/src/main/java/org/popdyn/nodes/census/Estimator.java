package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.demography.Growth;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.census.Estimate.Evidence;
import org.popdyn.nodes.census.Groups.Group;
import org.popdyn.nodes.census.Rate.Part;
import org.popdyn.nodes.census.Sample.Tally;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** Turns each group into a matrix, and resamples it for the interval of its growth rate. */
final class Estimator {
  private static final Set<Part> WHOLE = Set.of(Part.SURVIVAL, Part.FERTILITY);

  /** Leaves the replicates room below the largest rate that can be analysed. */
  private static final double LARGEST_RATE = 1e80;

  /**
   * One group's matrix.
   *
   * @param notes what was assumed or is doubtful, in sentences
   */
  record Result(Group group, MatrixMember member, Estimate estimate, List<String> notes) {}

  private final Settings settings;
  private final Pathways pathways;
  private final int fruits;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Sample pool;
  private final Tally pooled;
  private final Map<Integer, Tally> pooledReplicates = new HashMap<>();
  private final String policy;

  Estimator(Settings settings, Pathways pathways, int fruits, Sample pool) {
    this.settings = settings;
    this.pathways = pathways;
    this.fruits = fruits;
    this.pool = pool;
    pooled = pool.tally();
    policy = settings.get(CensusSettings.EMPTY_STAGES);
    pathways.stages().forEach(stage -> positions.put(stage, positions.size()));
    Estimate whole =
        new Estimate(pathways, fruits, pooled, List.of(new Evidence(() -> pooled, false)));
    if (!whole.empty().isEmpty() && !policy.equals(CensusSettings.ZERO)) {
      throw new BadInputException(
          "The table has nobody in "
              + Names.list(whole.empty())
              + " whose fate is known, so the rates out of there are unknown. Enter them as given rates, such as 'survive "
              + whole.empty().iterator().next()
              + " -> "
              + whole.empty().iterator().next()
              + " = 0.1', or choose to take the rates of a stage with nobody in it as 0.");
    }
    if (whole.lacksRecruits()) {
      throw new BadSettingException(
          CensusSettings.SHARE_BY,
          "No group or plot is recorded at two censuses in a row, so there are no recruits to share. Check the census column, the groups and the plot columns.");
    }
  }

  List<String> recordedStages() {
    return pathways.stages().stream()
        .filter(stage -> !pathways.unrecorded().contains(stage))
        .toList();
  }

  Result estimate(Group group) {
    Tally own = group.sample().tally();
    List<Evidence> evidence = new ArrayList<>(List.of(new Evidence(() -> own, false)));
    if (policy.equals(CensusSettings.POOLED)) {
      evidence.add(new Evidence(() -> pooled, true));
    }
    Estimate estimate = new Estimate(pathways, fruits, pooled, evidence);
    String problem = problem(estimate);
    if (problem != null) {
      return new Result(
          group,
          MatrixMember.unusable(group.name(), pathways.stages(), problem),
          estimate,
          List.of());
    }
    SparseMatrix survival = Rate.matrix(estimate.rates(), positions, Set.of(Part.SURVIVAL));
    MatrixMember member =
        MatrixMember.of(
                group.name(), pathways.stages(), Rate.matrix(estimate.rates(), positions, WHOLE))
            .withSplit(
                new MatrixMember.Split(
                    survival,
                    Rate.matrix(estimate.rates(), positions, Set.of(Part.FERTILITY)),
                    Rate.matrix(List.of(), positions, WHOLE)));
    List<String> notes = new ArrayList<>();
    if (!estimate.borrowed().isEmpty()) {
      notes.add(nobody(estimate.borrowed()) + "those of all groups pooled.");
    }
    if (!estimate.empty().isEmpty()) {
      notes.add(nobody(estimate.empty()) + "taken as 0, which can only lower lambda.");
    }
    notes.addAll(group.sample().notes());
    notes.addAll(estimate.doubts());
    Doubts.excess(pathways.stages(), survival, "")
        .ifPresent(found -> notes.add(found + "Check the given rates and the seed bank."));
    List<String> immortal = Doubts.immortalStages(pathways.stages(), survival, () -> {});
    if (!immortal.isEmpty()) {
      notes.add(
          "Individuals in "
              + Names.list(immortal)
              + " never die, so lambda cannot be below 1. Check that deaths are recorded; if none was seen, pool more records or enter the survival as a given rate below 1.");
    }
    return new Result(group, member, estimate, notes);
  }

  private @Nullable String problem(Estimate estimate) {
    if (estimate.lacksRecruits()) {
      return "No next census shows its recruits, so its fertility is unknown. Pooled rates can fill the gap: choose them for when nobody is in a stage.";
    }
    if (!estimate.empty().isEmpty() && !policy.equals(CensusSettings.ZERO)) {
      return nobody(estimate.empty())
          + "unknown. Choose pooled rates, or 0, for when nobody is in a stage.";
    }
    return estimate.rates().stream().anyMatch(rate -> rate.value() > LARGEST_RATE)
        ? "Its fertility is too large to compute with."
        : null;
  }

  private static String nobody(Set<String> stages) {
    return "Nobody in " + Names.list(stages) + " has a full record, so the missing rates are ";
  }

  /**
   * The interval of a usable matrix's growth rate. Reports the share of the replicates that is
   * done.
   */
  Interval bootstrap(Result result, DoubleConsumer progress) {
    double[] lambdas = new double[settings.get(CensusSettings.REPLICATES)];
    int seed = settings.get(CensusSettings.SEED);
    Tally own = result.group().sample().tally();
    for (int i = 0; i < lambdas.length; i++) {
      progress.accept((double) i / lambdas.length);
      int replicate = i;
      Tally drawn =
          result.group().sample().resample(new Draws(seed, result.group().name(), replicate));
      // A stage that a replicate happens to miss keeps the rates that it had.
      List<Evidence> evidence =
          new ArrayList<>(
              List.of(new Evidence(() -> drawn, false), new Evidence(() -> own, false)));
      if (policy.equals(CensusSettings.POOLED)) {
        evidence.add(
            new Evidence(
                () ->
                    pooledReplicates.computeIfAbsent(
                        replicate, unused -> pool.resample(new Draws(seed, "", replicate))),
                true));
        evidence.add(new Evidence(() -> pooled, true));
      }
      lambdas[i] =
          Growth.of(
                  Rate.matrix(
                      new Estimate(pathways, fruits, pooled, evidence).rates(), positions, WHOLE))
              .lambda();
    }
    return lambdas.length == 0
        ? Interval.NONE
        : Interval.of(lambdas, settings.get(CensusSettings.CONFIDENCE));
  }
}
