package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.census.Estimator.Result;
import org.popdyn.nodes.matrixtable.Cells;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Matrix from Census: projection matrices from the stages, fates and offspring of individuals. */
public final class CensusModelNode implements Node {
  private static final Definition DEFINITION =
      new Definition(
              "census-model",
              "Matrix from Census",
              "CensusModelNodeFactory",
              List.of(CensusSettings.DATA),
              List.of(Port.MODEL, CensusTables.LAMBDA, CensusTables.COUNTS, CensusTables.CELLS),
              CensusSettings.ALL)
          .withTabs(
              new Tab(
                  "Reproduction",
                  "offspring.*|share-by|recruits|bank.*|seeds-per-fruit|missing-offspring|survival-only|plot-column|same-area"),
              new Tab("Bootstrap", "replicates|confidence|seed"));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    checkReplicates(settings);
    Set<String> named = new Vocabulary(settings).stages();
    TableSpec table = inputs.table(CensusSettings.DATA);
    Specs tables =
        table == null ? Specs.NONE : new CensusTables(CensusColumns.of(settings, table)).specs();
    return tables.with(
        Port.MODEL,
        new ModelSpec(
            ModelKind.MATRIX,
            CensusSettings.role(settings),
            settings.get(CensusSettings.GROUP_BY).isEmpty() ? List.of(Groups.POOLED) : null,
            settings.get(CensusSettings.STAGES).isEmpty() ? null : List.copyOf(named),
            Map.of(),
            MatrixMember.OUTPUTS));
  }

  private static void checkReplicates(Settings settings) {
    int replicates = settings.get(CensusSettings.REPLICATES);
    int fewest = Interval.fewestReplicates(settings.get(CensusSettings.CONFIDENCE));
    if (replicates > 0 && replicates < fewest) {
      throw new BadSettingException(
          CensusSettings.REPLICATES,
          "An interval at this confidence level needs at least "
              + fewest
              + ". Give 0 for no interval.");
    }
  }

  @Override
  public void run(Settings settings, Execution execution) {
    checkReplicates(settings);
    Table given = execution.table(CensusSettings.DATA);
    CensusColumns columns = CensusColumns.of(settings, given.spec());
    Table table = columns.respelled(given, execution);
    CensusTables tables = new CensusTables(columns);
    Monitor reading = new Reading(execution);
    Vocabulary words = new Vocabulary(settings);
    Cells.forEachRow(table, reading, row -> words.learn(row, columns.stage(), reading));
    Map<String, Integer> offspring = Pathways.offspringColumns(settings, columns, words);
    List<Sighting> all =
        new CensusReader(settings, columns, words, offspring.values(), reading).read(table);

    FewWarnings warnings = new FewWarnings(reading);
    Pathways pathways =
        Pathways.of(
            settings,
            words,
            offspring,
            new StageGraph(all.stream().filter(Sighting::isLiving).toList()),
            warnings);
    Groups groups = new Groups(all, columns, pathways);
    List<Groups.Group> each = groups.each(warnings);
    Estimator estimator =
        new Estimator(
            settings,
            pathways,
            columns.fruits(),
            columns.groups().isEmpty() ? each.get(0).sample() : groups.pool());
    List<Result> results = each.stream().map(estimator::estimate).toList();
    Model model = model(results, CensusSettings.role(settings), warnings);
    warnings.finish("The lambda table has every matrix's notes and problems.");

    execution.setModel(Port.MODEL, model);
    tables.writeLambda(results, estimator, execution);
    tables.writeCounts(results, execution);
    tables.writeCells(results, execution);
  }

  /**
   * A last census has no recruits whatever the year was like, so the alternatives can do without
   * it.
   */
  private static Model model(List<Result> results, Role role, Monitor monitor) {
    boolean anyUsable = results.stream().anyMatch(result -> result.member().problem() == null);
    List<MatrixMember> members = new ArrayList<>();
    for (Result result : results) {
      String prefix =
          result.group().values().isEmpty()
              ? ""
              : "Matrix " + Names.quote(result.group().name()) + ": ";
      String problem = result.member().problem();
      result.notes().forEach(note -> monitor.warn(prefix + note));
      if (problem != null
          && (!anyUsable || (role != Role.BATCH && !result.estimate().lacksRecruits()))) {
        throw new BadInputException(prefix + problem);
      }
      if (problem != null) {
        monitor.warn(prefix + problem + " This matrix cannot be used; the others can.");
      }
      if (problem == null || role == Role.BATCH) {
        members.add(result.member());
      }
    }
    return Model.of(role, members);
  }

  /**
   * Lets reading be cancelled, but leaves the progress bar to the bootstrap, which takes longer.
   */
  private record Reading(Monitor host) implements Monitor {
    @Override
    public void progress(double fraction) {
      host.progress(0);
    }

    @Override
    public void warn(String message) {
      host.warn(message);
    }
  }
}
