package org.popdyn.nodes.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.equilibrium.models.Balances;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Equilibria;
import org.popdyn.engine.stability.Equilibrium;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.demography.Pulse;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;
import org.popdyn.nodes.table.RowSink;

/** Stability Check: the equilibria of any kind of model, and what becomes of disturbances. */
public final class StabilityNode implements Node {
  private static final Setting<Integer> ROOTS =
      Setting.of("roots", "Roots to list", new WholeNumber(1, Limits.STATES), 10).asAdvanced();

  /** The share of the work that the search is taken to be. */
  private static final double SEARCH = 0.5;

  private static final Definition DEFINITION =
      new Definition(
          "stability",
          "Stability Check",
          "StabilityNodeFactory",
          List.of(Port.MODEL, Guesses.PORT),
          List.of(
              EquilibriumTable.PORT,
              RootTables.SPECTRUM,
              RootTables.EIGENVECTOR,
              RootTables.CRITERIA),
          List.of(
              Overrides.SET, Subject.TIME, Subject.MATRIX, Overrides.INITIAL.asAdvanced(), ROOTS));

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    ModelSpec model = inputs.model(Port.MODEL);
    if (model == null) {
      return Specs.NONE;
    }
    Subject.check(settings, model);
    Specs known =
        Specs.NONE
            .with(RootTables.EIGENVECTOR, RootTables.VECTOR_SPEC)
            .with(RootTables.CRITERIA, RootTables.CRITERIA_SPEC)
            .with(RootTables.SPECTRUM, RootTables.spectrumSpec(model.kind().movesInSteps()));
    List<String> columns = Subject.columns(model);
    return columns == null
        ? known
        : known.with(EquilibriumTable.PORT, EquilibriumTable.spec(columns));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = Subject.model(settings, execution);
    Balance balance = Balances.of(model, Subject.time(settings, model), List.of(), execution);
    Subject.warnOfTotals(model, balance, execution);
    RowSink equilibria =
        execution.openTable(EquilibriumTable.PORT, EquilibriumTable.spec(balance.columns()));
    RowSink spectrum =
        execution.openTable(RootTables.SPECTRUM, RootTables.spectrumSpec(balance.inSteps()));
    RowSink vectors = execution.openTable(RootTables.EIGENVECTOR, RootTables.VECTOR_SPEC);
    RowSink criteria = execution.openTable(RootTables.CRITERIA, RootTables.CRITERIA_SPEC);
    Pulse pulse = new Pulse(execution);
    Equilibria search = search(balance, execution, pulse);
    List<Equilibrium> found = search.all();
    boolean alone = found.size() == 1 && search.doubts().isEmpty();
    List<Finding> findings = new ArrayList<>();
    for (Equilibrium equilibrium : found) {
      pulse.reached(SEARCH + (1 - SEARCH) * findings.size() / found.size());
      Finding finding =
          new Finding(findings.size() + 1, balance, equilibrium, settings.get(ROOTS), pulse);
      findings.add(finding);
      EquilibriumTable.write(finding, new Sentences(finding, model, alone).summary(), equilibria);
      RootTables.writeSpectrum(finding, settings.get(ROOTS), spectrum);
      if (execution.wants(RootTables.EIGENVECTOR)) {
        RootTables.writeVector(finding, vectors);
      }
      RootTables.writeCriteria(finding, criteria);
    }
    report(findings, execution);
  }

  private static Equilibria search(Balance balance, Execution execution, Pulse pulse) {
    List<String> places = new ArrayList<>();
    List<double[]> guesses = new ArrayList<>();
    Guesses.read(
        execution,
        balance.columns(),
        (place, values) -> {
          places.add(place);
          guesses.add(balance.unknownsNear(values, balance.parameters()));
        });
    pulse.reached(0);
    Equilibria found =
        Equilibria.find(
            balance, balance.parameters(), guesses, pulse, share -> pulse.reached(SEARCH * share));
    found.doubts().forEach(execution::warn);
    List<Integer> fruitless = found.fruitless();
    if (!fruitless.isEmpty()) {
      execution.warn(
          (fruitless.size() == 1 ? "The guess in " : fruitless.size() + " guesses, the first in ")
              + places.get(fruitless.get(0))
              + (fruitless.size() == 1 ? "" : ",")
              + " led to no equilibrium without negative numbers.");
    }
    if (found.all().isEmpty()) {
      execution.warn(absence(balance));
    }
    return found;
  }

  private static String absence(Balance balance) {
    double[] empty = balance.residual(new double[balance.size()], balance.parameters());
    int moving = IntStream.range(0, empty.length).filter(i -> empty[i] != 0).findFirst().orElse(0);
    return "No equilibrium without negative numbers was found, and the search may have missed one: if you know where, give a guess. Extinction is none, as "
        + Names.quote(balance.unknowns().get(moving))
        + (Double.isFinite(empty[moving])
            ? empty[moving] > 0
                ? " rises from 0."
                : " goes on falling at 0, as under a fixed quota."
            : " has no defined rate at 0.")
        + " To see what happens, run the model over time.";
  }

  /** The headline is the last equilibrium: the largest, with the most stages or species present. */
  private static void report(List<Finding> findings, Execution execution) {
    FewWarnings few = new FewWarnings(execution);
    for (Finding finding : findings) {
      String which =
          "Equilibrium " + finding.number + " (" + finding.equilibrium.kind().word() + ")";
      if (!finding.equilibrium.isolated()) {
        few.warn(
            which
                + " is one of a line or surface of equilibria, of which the others are not listed. As a rule a sum of the states is conserved, or a growth rate is exactly 0.");
      }
      if (finding.stability.problem() != null) {
        few.warn(which + ": " + finding.stability.problem());
      }
    }
    few.finish("The column 'problem' has them all.");
    execution.publish("equilibria", findings.size());
    execution.publish(
        "stable",
        !findings.isEmpty()
                && findings.get(findings.size() - 1).stability.verdict() == Verdict.STABLE
            ? 1
            : 0);
  }
}
