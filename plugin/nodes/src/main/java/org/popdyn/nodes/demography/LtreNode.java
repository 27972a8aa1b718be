package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Coordinates;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.demography.ResponseTables.Outcome;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Life Table Response: which cells and parameters make lambda differ between matrices. */
public final class LtreNode implements Node {
  private static final String FIXED = "fixed";
  private static final String FACTORIAL = "factorial";
  private static final String RANDOM = "random";

  private static final Port CONTROL = new Port("control", Port.Type.MODEL, true);
  private static final Setting<String> DESIGN =
      Setting.of(
          "design",
          "Design",
          Choice.of(
              new Option(FIXED, "Fixed: each matrix against a reference"),
              new Option(FACTORIAL, "Factorial: two factors and their interaction"),
              new Option(RANDOM, "Random: the variance of lambda")),
          FIXED);
  private static final Setting<String> REFERENCE =
      Setting.of("reference", "Reference matrix", new MemberName("the control, or else the mean"))
          .when(settings -> settings.get(DESIGN).equals(FIXED));

  private static final Definition DEFINITION =
      new Definition(
          "ltre",
          "Life Table Response",
          "LtreNodeFactory",
          List.of(Port.MODEL, CONTROL),
          ResponseTables.PORTS,
          List.of(DESIGN, REFERENCE, Overrides.SET, Evaluation.AT, Evaluation.TIME));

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
    check(settings, model, inputs.model(CONTROL) != null);
    return tables(settings).specs();
  }

  private static ResponseTables tables(Settings settings) {
    return new ResponseTables(settings.get(DESIGN).equals(RANDOM));
  }

  private static void check(Settings settings, ModelSpec model, boolean controlled) {
    Evaluation.check(settings, model);
    if (controlled && !settings.get(DESIGN).equals(FIXED)) {
      throw new BadSettingException(DESIGN, "Only the fixed design has a control. Leave it out.");
    }
    if (controlled && !settings.get(REFERENCE).isEmpty()) {
      throw new BadSettingException(REFERENCE, "The control is the reference. Leave one out.");
    }
    if (!settings.get(REFERENCE).equals("mean")) {
      Evaluation.requireAmong(REFERENCE, settings, model.members(), "matrix");
    }
  }

  @Override
  public void run(Settings settings, Execution execution) {
    Model model = execution.model(Port.MODEL);
    check(settings, ModelSpec.of(model), execution.has(CONTROL));
    Pulse pulse = new Pulse(execution);
    List<LifeCycle> cycles = new ArrayList<>(Evaluation.lifeCycles(settings, model));
    Point point = Evaluation.point(settings, model);
    Model source = execution.has(CONTROL) ? execution.model(CONTROL) : model;
    boolean referenced =
        execution.has(CONTROL) || model.memberNames().contains(settings.get(REFERENCE));
    if (referenced) {
      LifeCycle reference = reference(settings, execution, cycles, point);
      cycles.add(0, reference);
    }
    Selection selection = Selection.of(cycles, referenced);
    List<LifeCycle> sound = selection.sound();
    Outcome cells = space(() -> Coordinates.ofCells(sound, pulse));
    Outcome parameters = parameterSpace(sound, source, point, pulse);
    List<Design.Effect> effects = effects(settings, sound, referenced);
    Limits.checkOutputCells(
        (double) effects.size() * sound.get(0).matrix().cellCount(), 7, "Compare fewer matrices.");
    ResponseTables.Writer writer = tables(settings).new Writer(execution, pulse);
    FewWarnings warnings = new FewWarnings(execution);
    for (LifeCycle cycle : sound) {
      cycle.basis().warnings().forEach(warnings::warn);
      Doubts.ofSurvival(cycle, pulse)
          .forEach(doubt -> warnings.warn("Matrix " + Names.quote(cycle.name()) + ": " + doubt));
    }
    FewWarnings gaps = new FewWarnings(execution);
    Shortfalls shortfalls = new Shortfalls(settings.get(DESIGN).equals(RANDOM), gaps);
    int done = 0;
    for (Design.Effect effect : effects) {
      pulse.reached((double) done++ / effects.size());
      Outcome byCell = outcome(effect, cells);
      Outcome byParameter = outcome(effect, parameters);
      writer.write(effect.name(), byCell, byParameter);
      shortfalls.check(effect.name(), byCell.response(), byParameter.response());
    }
    selection
        .problems()
        .forEach(
            (name, problem) -> {
              Outcome none = new Outcome(null, null, problem);
              writer.write(
                  name, none, parameters.space() == null ? new Outcome(null, null, null) : none);
              gaps.warn("Matrix " + Names.quote(name) + " is left out. " + problem);
            });
    gaps.finish("The summary shows each matrix.");
    warnings.finish("Matrix Analysis notes each in its summary.");
  }

  /** Takes the reference from the control, or out of the others. */
  private static LifeCycle reference(
      Settings settings, Execution execution, List<LifeCycle> others, Point point) {
    List<LifeCycle> found =
        execution.has(CONTROL)
            ? LifeCycles.of(execution.model(CONTROL), point)
            : others.stream().filter(each -> each.name().equals(settings.get(REFERENCE))).toList();
    if (found.size() != 1) {
      throw new BadInputException(
          found.isEmpty()
              ? "The matrices are the seasons of one step, so none of them is a reference. Give another model as the control."
              : "The control holds " + found.size() + " matrices, and must hold one.");
    }
    if (found.get(0).problem() != null) {
      throw new BadInputException("The reference cannot be used. " + found.get(0).problem());
    }
    if (!execution.has(CONTROL)) {
      others.removeIf(each -> each.name().equals(found.get(0).name()));
    }
    return found.get(0);
  }

  private static List<Design.Effect> effects(
      Settings settings, List<LifeCycle> sound, boolean referenced) {
    Design design = new Design(sound.stream().map(LifeCycle::name).toList());
    return switch (settings.get(DESIGN)) {
      case RANDOM -> design.random();
      case FACTORIAL -> BadSettingException.blame(DESIGN, design::factorial);
      default -> referenced ? design.againstFirst() : design.againstMean();
    };
  }

  private static Outcome parameterSpace(
      List<LifeCycle> sound, Model source, Point point, Pulse pulse) {
    if (sound.stream().allMatch(cycle -> cycle.parameters().isEmpty())) {
      return new Outcome(null, null, null);
    }
    return space(
        () ->
            Coordinates.ofParameters(
                sound,
                values -> {
                  Member first = source.member(sound.get(0).name());
                  return LifeCycles.of(source, first.withParameters(values), point);
                },
                pulse));
  }

  private static Outcome space(Supplier<Coordinates> space) {
    try {
      return new Outcome(space.get(), null, null);
    } catch (BadInputException e) {
      return new Outcome(null, null, e.getMessage());
    }
  }

  private static Outcome outcome(Design.Effect effect, Outcome space) {
    try {
      return space.space() == null
          ? space
          : new Outcome(space.space(), effect.response().apply(space.space()), null);
    } catch (BadInputException e) {
      return new Outcome(null, null, "Between the matrices the model fails. " + e.getMessage());
    }
  }
}
