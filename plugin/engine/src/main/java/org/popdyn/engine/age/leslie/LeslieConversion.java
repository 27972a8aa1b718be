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
import org.popdyn.engine.age.linear.Demography;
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
 * R0, and its growth rate and its projections err at second order in the width. Model text is
 * checked against the solver, and a gap of over 2% narrows a default width or gives a warning.
 */
public final class LeslieConversion {
  /** A matrix whose growth over a generation is off by more than this share gets a warning. */
  private static final double DOUBTFUL = 0.01;

  /** So does a projection that is off by more than this share within the first generations. */
  private static final double FAR = 0.02;

  /** Narrower classes are worth their cost if they leave no more than this share of the gap. */
  private static final double BETTER = 0.8;

  private static final String FREEZE = " For the matrix with frozen rates, choose to freeze them.";

  /**
   * What the user chooses.
   *
   * @param width empty for a round one that suits the model
   * @param openAge the age from which one class holds all; empty for where that loses nothing
   * @param frozen whether to make a numeric matrix for each population, rather than model text
   */
  public record Plan(OptionalDouble width, OptionalDouble openAge, boolean frozen) {}

  /**
   * A converted model.
   *
   * @param width that of a class and the length of a step, in the age model's unit of time
   */
  public record Result(Model model, double width) {}

  private record Draft(Model model, List<AgeClasses> classes) {
    double width() {
      return classes.get(0).width();
    }
  }

  private final Model model;
  private final Equations equations;
  private final Plan plan;
  private final Consumer<String> warnings;
  private final @Nullable Parameters parameters;
  private final Source source;
  private final Layout layout;

  /** The time over which the model is tried out; NaN if it has no scale of its own. */
  private final double span;

  /**
   * Takes the model apart.
   *
   * @param rates the model's rates where a numeric matrix is to have them, or else at zero density
   * @param pulse is run often, so that the work can be cancelled
   */
  public LeslieConversion(
      Model model, FrozenRates rates, Plan plan, Consumer<String> warnings, Runnable pulse) {
    this.model = model;
    this.plan = plan;
    this.warnings = warnings;
    equations = rates.equations();
    if (!plan.frozen) {
      refuseWhatHasNoPlace();
    }
    Simplifier simple = new Simplifier(new Terms());
    parameters = plan.frozen ? null : new Parameters(equations, plan.openAge.isPresent(), simple);
    span = plan.frozen ? Double.NaN : Reference.span(equations, pulse);
    List<Conditions> met = plan.frozen ? List.of() : Conditions.met(equations, span, pulse);
    source = new Source(equations, rates, parameters, met, simple, pulse);
    layout = new Layout(source, plan.openAge);
  }

  public Result convert() {
    Draft draft = parameters == null ? numbers() : formulas(parameters);
    if (draft.width() != 1) {
      warnings.accept(
          "One step of the matrix is %1$s units of time. Its lambda is per step, and its times are in steps: per unit of time, lambda is lambda^(1/%1$s), and a time is %1$s times the steps."
              .formatted(Numbers.brief(draft.width())));
    }
    return new Result(draft.model, draft.width());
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

  private Draft formulas(Parameters kept) {
    boolean dated = model.series().stream().anyMatch(this::isRepeatedByCalendar);
    double usual = layout.defaultWidth();
    Draft draft = text(kept, plan.width.orElse(dated ? usual : layout.forSeasons(usual)));
    Check check = new Check(source, spanWithSeasons(), draft.width());
    if (check.isPossible()) {
      draft = checked(draft, kept, check);
    }
    check.warnIfShort(warnings);
    warnOfLosses(kept, draft.width());
    try {
      matrices(
          new Source(equations, source.rates, null, List.of(), source.simple, source.pulse),
          draft.classes);
    } catch (BadInputException noneAtZeroDensity) {
      // Then there is no growth rate to check the width against.
    }
    return draft;
  }

  private double spanWithSeasons() {
    return source.periods().stream().map(period -> 2 * period).reduce(span, Math::max);
  }

  /** Halves a default width while the projection is off, and warns if it stays so. */
  private Draft checked(Draft first, Parameters kept, Check check) {
    Draft best = first;
    Check.Gap least = check.gap(first.model, first.classes);
    Draft next = first;
    while (plan.width.isEmpty() && least.size() > FAR && next.width() > best.width() / 3) {
      next = halved(next, kept);
      if (next == null) {
        break;
      }
      Check.Gap gap = check.gap(next.model, next.classes);
      if (gap.size() < Math.max(FAR, BETTER * least.size())) {
        best = next;
        least = gap;
      }
    }
    if (least.size() > FAR) {
      warnings.accept(
          "With classes of width %s, %s Choose narrower classes%s, or use Age-Structured Solver (solve-age)."
              .formatted(
                  Numbers.brief(best.width()),
                  least.account(),
                  isLumped(best.classes) ? " or a later age for the open class" : ""));
    }
    return best;
  }

  private @Nullable Draft halved(Draft draft, Parameters kept) {
    if (2 * draft.classes.stream().mapToInt(AgeClasses::count).sum() > Layout.MOST_IF_NEEDED) {
      return null;
    }
    try {
      return text(kept, draft.width() / 2);
    } catch (BadInputException beyondALimit) {
      return null;
    }
  }

  private Draft text(Parameters kept, double width) {
    List<AgeClasses> classes = layout.classes(width, true);
    StageText writer = new StageText(source, kept, classes);
    String text = writer.write();
    if (text.getBytes(StandardCharsets.UTF_8).length > Limits.MODEL_TEXT_BYTES) {
      throw new BadInputException(
          "With classes of width "
              + Numbers.brief(width)
              + " the model text is longer than 1 MB, which is the limit. Choose wider classes."
              + FREEZE);
    }
    List<Series> series =
        model.series().stream().filter(each -> writer.inputs().contains(each.name())).toList();
    for (Series each : series) {
      if (isRepeatedByCalendar(each) && width != 1) {
        throw new BadInputException(
            "The input "
                + Names.quote(each.name())
                + " is repeated by the calendar, which a matrix model keeps only with classes of width 1. Choose that width, or give the series for the whole run."
                + FREEZE);
      }
    }
    EquationMember member = new EquationMember(name("", width), text);
    return new Draft(new Model(Role.BATCH, List.of(member), series, null), classes);
  }

  private boolean isRepeatedByCalendar(Series series) {
    return model.clock() != null
        && (series.before() == Series.Extension.REPEAT
            || series.after() == Series.Extension.REPEAT);
  }

  private void warnOfLosses(Parameters kept, double width) {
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
    List<Double> periods = source.periods();
    if (!periods.isEmpty() && !Layout.resolves(width, periods.get(0))) {
      warnings.accept(
          "The rates have seasons that repeat after %s, and steps of %s are too long to follow them. For that, choose a width of a tenth of their period or less."
              .formatted(Numbers.brief(periods.get(0)), Numbers.brief(width)));
    }
  }

  private Draft numbers() {
    List<AgeClasses> classes = layout.classes(plan.width.orElseGet(layout::defaultWidth), false);
    List<String> names = equations.ages().names();
    for (int p = 0; p < names.size(); p++) {
      String note = source.rates.note(p);
      if (note != null) {
        warnings.accept(Names.quote(names.get(p)) + ": " + note);
      }
      if (source.rates.omitsHarvest(p)) {
        warnings.accept(
            "The matrix leaves out a harvest of "
                + Names.quote(names.get(p))
                + " that depends on a size, as a quota does. To count it, give the sizes at which to freeze the rates.");
      }
    }
    if (equations.events().stream().anyMatch(event -> !event.densities().isEmpty())) {
      warnings.accept("The matrix leaves out the events that harvest or release.");
    }
    return new Draft(Model.of(Role.BATCH, matrices(source, classes)), classes);
  }

  private List<MatrixMember> matrices(Source frozen, List<AgeClasses> classes) {
    Step step = new Step(frozen, classes);
    return IntStream.range(0, classes.size())
        .mapToObj(p -> matrix(step, p, classes.get(p)))
        .toList();
  }

  private MatrixMember matrix(Step step, int p, AgeClasses own) {
    int size = own.count();
    List<String> stages = IntStream.range(0, size).mapToObj(own::name).toList();
    double[] survival =
        IntStream.range(0, size).mapToDouble(i -> step.survival(p, i).value()).toArray();
    double[] fertility =
        IntStream.range(0, size).mapToDouble(i -> step.fertility(p, i).value()).toArray();
    checkGrowth(p, own, survival, fertility);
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
    List<String> names = equations.ages().names();
    String name = name(names.size() == 1 ? "" : names.get(p) + " ", own.width());
    return new MatrixMember(name, stages, split.sum(), split, start, null);
  }

  /** The name shows in every table of Matrix Analysis, beside the lambda that it explains. */
  private static String name(String prefix, double width) {
    return prefix + "per step of " + Numbers.brief(width);
  }

  /** Puts the age model's growth rate into the matrix's own Euler-Lotka equation. */
  private void checkGrowth(int p, AgeClasses own, double[] survival, double[] fertility) {
    if (!source.populations.get(p).conditions().equals(Conditions.FROZEN)) {
      // The classes are shaped for other conditions, and the frozen matrix says nothing of them.
      return;
    }
    double r = new Demography(equations, p, source.rates, source.pulse).growthRate().value();
    double discount = Math.exp(-r * own.width());
    int last = survival.length - 1;
    double worth =
        fertility[last] == 0 ? 0 : discount * fertility[last] / (1 - discount * survival[last]);
    for (int i = last - 1; i >= 0; i--) {
      worth = discount * (fertility[i] + survival[i] * worth);
    }
    if (Math.abs(worth - 1) > DOUBTFUL) {
      warnings.accept(
          "With classes of width %s, the growth of %s over a generation is off by %s%%. Choose narrower classes%s."
              .formatted(
                  Numbers.brief(own.width()),
                  Names.quote(equations.ages().names().get(p)),
                  Numbers.brief(Math.rint(1000 * Math.abs(worth - 1)) / 10),
                  isLumped(p, own) ? ", or a later age for the open class" : ""));
    }
  }

  private boolean isLumped(List<AgeClasses> classes) {
    return IntStream.range(0, classes.size()).anyMatch(p -> isLumped(p, classes.get(p)));
  }

  /** Whether an open class holds ages whose rates differ. */
  private boolean isLumped(int p, AgeClasses own) {
    return own.open() && own.edge(own.count() - 1) < layout.steadyAge(p) - own.width();
  }
}
