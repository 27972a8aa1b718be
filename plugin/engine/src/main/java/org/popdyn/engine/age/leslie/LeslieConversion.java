package org.popdyn.engine.age.leslie;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.FrozenRates;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.SparseMatrix;

/**
 * An age model as a matrix model whose step is one class width. With frozen rates it has the same
 * R0, and its growth rate and its projections err at second order in the width.
 */
public final class LeslieConversion {
  /** A matrix whose growth over a generation is off by more than this share gets a warning. */
  private static final double DOUBTFUL = 0.01;

  private static final String FREEZE = " For the matrix with frozen rates, choose to freeze them.";

  /**
   * What the user chooses.
   *
   * @param width empty for a round one that suits the model
   * @param openAge the age from which one class holds all; empty for where that loses nothing
   * @param frozen whether to make a numeric matrix for each population, rather than model text
   */
  public record Plan(OptionalDouble width, OptionalDouble openAge, boolean frozen) {}

  private final Model model;
  private final Equations equations;
  private final Consumer<String> warnings;
  private final @Nullable Parameters parameters;
  private final Source source;
  private final Layout layout;
  private final List<AgeClasses> classes;

  /**
   * Lays out the classes.
   *
   * @param rates the model's rates where a numeric matrix is to have them, or else at zero density
   * @param pulse is run often, so that the work can be cancelled
   */
  public LeslieConversion(
      Model model, FrozenRates rates, Plan plan, Consumer<String> warnings, Runnable pulse) {
    this.model = model;
    this.warnings = warnings;
    equations = rates.equations();
    if (!plan.frozen) {
      refuseWhatHasNoPlace();
    }
    Simplifier simple = new Simplifier(new Terms());
    parameters = plan.frozen ? null : new Parameters(equations, plan.openAge.isPresent(), simple);
    source = new Source(equations, rates, parameters, simple, pulse);
    layout = new Layout(source, plan.openAge);
    classes = layout.classes(plan.width.orElseGet(layout::defaultWidth), !plan.frozen);
  }

  /** The width of a class and the length of a step, in the age model's unit of time. */
  public double width() {
    return classes.get(0).width();
  }

  public Model convert() {
    Model converted = parameters == null ? numbers() : text(parameters);
    if (width() != 1) {
      warnings.accept(
          "One step of the matrix is %1$s units of time. Its lambda is per step, and its times are in steps: per unit of time, lambda is lambda^(1/%1$s), and a time is %1$s times the steps."
              .formatted(Numbers.brief(width())));
    }
    return converted;
  }

  private void refuseWhatHasNoPlace() {
    if (equations.stageCount() > 0) {
      throw new BadInputException(
          "A Leslie matrix has no place for the differential equation of "
              + Names.list(equations.stages())
              + "."
              + FREEZE);
    }
    for (Event event : equations.events()) {
      if (!event.densities().isEmpty()) {
        throw new BadInputException(
            "Line "
                + event.line()
                + " changes a population by an event, which cannot be converted. Remove it, and add the harvest or release to the matrix model with Management Actions (manage)."
                + FREEZE);
      }
    }
    List<Term> read = new ArrayList<>();
    equations.ages().populations().stream().map(AgeStructure.Population::death).forEach(read::add);
    equations.ages().totals().forEach(total -> read.add(total.weight()));
    if (read.stream().anyMatch(term -> StageText.readsState(term, equations))) {
      throw new BadInputException(
          "A rate or a size reads a tally, which a Leslie matrix does not keep." + FREEZE);
    }
  }

  private Model text(Parameters kept) {
    StageText writer = new StageText(source, kept, classes);
    String text = writer.write();
    if (text.getBytes(StandardCharsets.UTF_8).length > Limits.MODEL_TEXT_BYTES) {
      throw new BadInputException(
          "With classes of width "
              + Numbers.brief(width())
              + " the model text is longer than 1 MB, which is the limit. Choose wider classes."
              + FREEZE);
    }
    List<Series> series =
        model.series().stream().filter(each -> writer.inputs().contains(each.name())).toList();
    series.forEach(this::refuseDatedRepeats);
    if (equations.tallies() > 0) {
      warnings.accept(
          "The matrix model leaves out the tallies "
              + Names.list(equations.stateNames())
              + ", and whatever reads them.");
    }
    if (kept.hasMovingJump()) {
      warnings.accept(
          "A rate or a weight jumps at an age that depends on the time or a size. A class is all on one side of that jump, so the error only halves with the width.");
    }
    try {
      Source frozen = new Source(equations, source.rates, null, source.simple, source.pulse);
      matrices(frozen);
    } catch (BadInputException noneAtZeroDensity) {
      // Then there is no growth rate to check the width against.
    }
    return new Model(Role.BATCH, List.of(new EquationMember(name(""), text)), series, null);
  }

  private void refuseDatedRepeats(Series series) {
    boolean repeats =
        series.before() == Series.Extension.REPEAT || series.after() == Series.Extension.REPEAT;
    if (repeats && model.clock() != null && width() != 1) {
      throw new BadInputException(
          "The input "
              + Names.quote(series.name())
              + " is repeated by the calendar, which a matrix model keeps only with classes of width 1. Choose that width, or give the series for the whole run."
              + FREEZE);
    }
  }

  private Model numbers() {
    List<String> names = equations.ages().names();
    for (int p = 0; p < names.size(); p++) {
      String note = source.rates.note(p);
      if (note != null) {
        warnings.accept(Names.quote(names.get(p)) + ": " + note);
      }
    }
    if (equations.events().stream().anyMatch(event -> !event.densities().isEmpty())) {
      warnings.accept("The matrix leaves out the events that harvest or release.");
    }
    return Model.of(Role.BATCH, matrices(source));
  }

  private List<MatrixMember> matrices(Source frozen) {
    Step step = new Step(frozen, classes);
    return IntStream.range(0, classes.size()).mapToObj(p -> matrix(step, p)).toList();
  }

  private MatrixMember matrix(Step step, int p) {
    int size = classes.get(p).count();
    List<String> stages = IntStream.range(0, size).mapToObj(classes.get(p)::name).toList();
    double[] survival =
        IntStream.range(0, size).mapToDouble(i -> step.survival(p, i).value()).toArray();
    double[] fertility =
        IntStream.range(0, size).mapToDouble(i -> step.fertility(p, i).value()).toArray();
    checkGrowth(p, survival, fertility);
    MatrixMember.Split split =
        new MatrixMember.Split(
            SparseMatrix.of(
                size,
                cells ->
                    IntStream.range(0, size)
                        .forEach(i -> cells.visit(i, Math.max(0, step.next(p, i)), survival[i]))),
            SparseMatrix.of(
                size,
                cells -> IntStream.range(0, size).forEach(i -> cells.visit(i, 0, fertility[i]))),
            SparseMatrix.of(size, cells -> {}));
    Map<String, Double> start = new LinkedHashMap<>();
    step.start(p).forEach(count -> start.put(stages.get(start.size()), count.value()));
    String name = name(classes.size() == 1 ? "" : equations.ages().names().get(p) + " ");
    return new MatrixMember(name, stages, split.sum(), split, start, null);
  }

  /** The name shows in every table of Matrix Analysis, beside the lambda that it explains. */
  private String name(String prefix) {
    return prefix + "per step of " + Numbers.brief(width());
  }

  /** Puts the age model's growth rate into the matrix's own Euler-Lotka equation. */
  private void checkGrowth(int p, double[] survival, double[] fertility) {
    double discount = Math.exp(-layout.growthRate(p) * width());
    int last = survival.length - 1;
    double worth =
        fertility[last] == 0 ? 0 : discount * fertility[last] / (1 - discount * survival[last]);
    for (int i = last - 1; i >= 0; i--) {
      worth = discount * (fertility[i] + survival[i] * worth);
    }
    if (Math.abs(worth - 1) > DOUBTFUL) {
      boolean lumped =
          classes.get(p).open() && classes.get(p).edge(last) < layout.steadyAge(p) - width();
      warnings.accept(
          "With classes of width %s, the growth of %s over a generation is off by %s%%. Choose narrower classes%s."
              .formatted(
                  Numbers.brief(width()),
                  Names.quote(equations.ages().names().get(p)),
                  Numbers.brief(Math.rint(1000 * Math.abs(worth - 1)) / 10),
                  lumped ? ", or a later age for the open class" : ""));
    }
  }
}
