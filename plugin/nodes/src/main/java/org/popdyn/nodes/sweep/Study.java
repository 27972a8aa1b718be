package org.popdyn.nodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.viability.Shard;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Shards;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.measure.Variable;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.stability.Subject;
import org.popdyn.nodes.viability.Scenarios;

/** The points of one sweep, and the model in which all that they vary is a parameter. */
final class Study implements Points {
  final Model model;
  final Variants variants;
  final Equations own;
  final Quantity quantity;

  /** The columns of a trajectory, which do not include an expression for the quantity. */
  final ModelSpec spec;

  /** The place of the quantity among the states and outputs. */
  final int column;

  /** The points of this shard. */
  final int first;

  final int size;

  private final Points given;
  private final List<String> parameters;
  private final @Nullable Scenery scenery;
  private final @Nullable Gaps gaps;

  /** How many points each scenario, or each point of the hypercube, has in a row; or 0. */
  private final int stride;

  Study(Settings settings, Execution execution) {
    List<Points> parts = SweepSettings.parts(settings);
    scenery = execution.has(Scenarios.PORT) ? new Scenery(execution) : null;
    if (scenery != null) {
      parts.add(scenery);
    }
    given = Points.product(parts);
    boolean labelled = scenery != null || !settings.get(SweepSettings.HYPERCUBE).isEmpty();
    stride = labelled ? given.count() / parts.get(parts.size() - 1).count() : 0;
    Shard shard = Shards.of(SweepSettings.SHARD, settings);
    first = shard.first(given.count());
    size = shard.size(given.count());

    Model chosen = Subject.chosen(settings, execution.model(Port.MODEL));
    chosen.members().forEach(Member::requireUsable);
    List<Varied> varied = varied(settings, ModelSpec.of(chosen), given.names());
    parameters = varied.stream().map(Varied::parameter).toList();
    Model text = CellParameters.of(chosen, rates(settings, varied));
    Overrides.check(settings, ModelSpec.of(text));
    text = Overrides.apply(settings, text, execution);
    Model started =
        text.withUncertainty(null)
            .only(Projection.started((EquationMember) text.typical(), execution));
    text = started.only(Starting.of(started, varied, execution));
    spec = ModelSpec.of(text);
    quantity = Quantity.of(settings, spec);
    Variable variable = Variable.of(SweepSettings.QUANTITY, quantity.text(), text);
    model = variable.model();
    variants = model.variants((EquationMember) model.typical());
    own = variants.with(Map.of());
    int state = own.stateNames().indexOf(variable.column());
    column =
        state >= 0 ? state : own.states().size() + own.outputNames().indexOf(variable.column());
    gaps = scenery == null ? null : new Gaps(scenery, started, own, varied);
    if (gaps != null) {
      gaps.check();
    }
    warnOfOverlaps(settings, varied, execution);
  }

  /** What some names stand for. The first are those of the settings, and the rest a table's. */
  static List<Varied> varied(Settings settings, ModelSpec model, List<String> names) {
    Map<String, Setting<?>> typed = SweepSettings.varied(settings);
    typed.forEach(
        (name, setting) -> BadSettingException.blame(setting, () -> Varied.of(name, model)));
    try {
      names.forEach(name -> Varied.of(name, model));
    } catch (BadInputException unknown) {
      throw new BadInputException("In the table of scenarios: " + unknown.getMessage());
    }
    return Varied.of(names, model);
  }

  /** The names that numeric matrices must have as parameters. */
  static List<String> rates(Settings settings, List<Varied> varied) {
    return Stream.concat(
            varied.stream().filter(each -> each.kind() == Varied.Kind.PARAMETER).map(Varied::name),
            settings.get(Overrides.SET).keySet().stream())
        .toList();
  }

  private void warnOfOverlaps(Settings settings, List<Varied> varied, Monitor monitor) {
    String text = ((EquationMember) model.typical()).text();
    for (String name : parameters) {
      if (Rewriting.mentions(text, name) == 1) {
        monitor.warn(
            "Varying %s has no effect, as nothing in the model reads it. If it gave a starting value, another setting has replaced that."
                .formatted(Names.quote(name)));
      }
    }
    List<String> both =
        varied.stream()
            .limit(SweepSettings.varied(settings).size())
            .map(Varied::parameter)
            .filter(settings.get(Overrides.SET)::containsKey)
            .toList();
    if (!both.isEmpty()) {
      monitor.warn(
          "The value that is set for "
              + Names.list(both)
              + " is not used, as the sweep varies it.");
    }
  }

  boolean isLabelled() {
    return stride > 0;
  }

  /** The name of a point's scenario, or its number in the hypercube. */
  String label(int point) {
    return scenery == null ? String.valueOf(point / stride + 1) : scenery.label(point / stride);
  }

  /** A point in words, for a message. */
  String describe(int point, double[] values) {
    List<String> parts = new ArrayList<>();
    if (scenery != null) {
      parts.add("scenario " + Names.quote(label(point)));
    }
    for (int i = 0; i < values.length - (scenery == null ? 0 : scenery.names().size()); i++) {
      parts.add(parameters.get(i) + " = " + Numbers.brief(values[i]));
    }
    return String.join(", ", parts);
  }

  @Override
  public List<String> names() {
    return parameters;
  }

  @Override
  public int count() {
    return given.count();
  }

  @Override
  public void values(int point, double[] into, int place) {
    given.values(point, into, place);
    if (gaps != null) {
      gaps.fill(point / stride, into);
    }
  }
}
