package org.popdyn.engine.sweep.steps.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.matrix.Agenda;
import org.popdyn.engine.sweep.Inquiry;
import org.popdyn.engine.sweep.Points;
import org.popdyn.engine.trajectory.Start;

/** Sorts the points of a sweep by their {@link Course}. Safe to share between threads. */
public final class Courses {
  private static final int FEWEST_STEPS = 256;
  private static final int USUAL_STEPS = 1 << 16;

  /** However long the first round is, so many times its steps are allowed. */
  private static final int FEWEST_FIRSTS = 64;

  private static final int MOST_STEPS = 1 << 27;

  /** Steps after the horizon, for samples and for the turns of a cycle. */
  private static final int SPARE_STEPS = 1 << 15;

  private static final int MOST_KEPT = 512;

  private final Variants variants;
  private final List<String> axes;
  private final double patience;
  private final Needs needs;
  private final Timing timing;
  private final Formula screen;
  private final int tests;
  private final int finite;
  private final int screened;
  private final Map<List<Double>, StepCode> codes = new HashMap<>();
  private final Map<List<Double>, Course> courses = new HashMap<>();

  /** For a sweep that varies these parameters. */
  public Courses(Variants variants, List<String> axes, Inquiry inquiry) {
    this.variants = variants;
    this.axes = axes;
    patience = inquiry.patience();
    Special special = new Special(variants.with(Map.of()), axes);
    needs = Needs.of(special, inquiry.column());
    timing = new Timing(needs);
    List<Term> all = new ArrayList<>();
    variants.fixedTests().forEach(test -> all.add(special.of(test)));
    tests = all.size();
    for (int i = 0; i < special.equations.parameters().size(); i++) {
      Term value = special.of(special.terms.parameter(i));
      if (value.op() != Op.CONSTANT) {
        all.add(value);
      }
    }
    finite = all.size();
    all.addAll(timing.deciding);
    screened = all.size();
    screen = Special.onAxes(all);
  }

  /** The equations of a point, with every check of the text. This is slow. */
  public Equations equations(double[] values) {
    return variants.with(Points.named(axes, values));
  }

  /** A reader of points for one thread. */
  public Screen screen() {
    return new Screen();
  }

  /** Looks at the values of one point after another. */
  public final class Screen {
    private final Formula formula = screen.copy();
    private final double[] results = new double[screened];

    private Screen() {}

    /** Turns to a point. False if the text may refuse its values, or warn of them. */
    public boolean passes(double[] values) {
      formula.evaluate(Double.NaN, values, Past.NONE, results);
      boolean passes = true;
      for (int i = 0; i < finite; i++) {
        passes &= i < tests ? Math.abs(results[i]) > 0 : Double.isFinite(results[i]);
      }
      return passes;
    }

    /** What is equal for the points of one course. */
    public List<Double> key() {
      return finite == screened
          ? List.of()
          : Arrays.stream(results, finite, screened).boxed().toList();
    }
  }

  /**
   * The course of the points with a key, of which one has these values.
   *
   * @throws org.popdyn.engine.PopDynException if the text or a limit refuses such points
   */
  public synchronized Course of(List<Double> key, double[] values, Monitor quiet) {
    if (courses.size() > MOST_KEPT) {
      courses.clear();
      codes.clear();
    }
    return courses.computeIfAbsent(key, unused -> course(values, quiet));
  }

  private Course course(double[] values, Monitor quiet) {
    Equations equations = equations(values);
    Evaluator fixed = Evaluator.of(values);
    StepCode code =
        codes.computeIfAbsent(
            timing.delays.stream().map(fixed::value).toList(),
            unused -> new StepCode(needs, fixed::value));
    Rhythm rhythm = timing.at(values, equations);
    int least = Math.max(FEWEST_STEPS, 4 * Math.max(code.layout().core(), rhythm.span()));
    int first = (least + rhythm.turn() - 1) / rhythm.turn() * rhythm.turn();
    double wanted = patience * Math.max(USUAL_STEPS, (double) FEWEST_FIRSTS * first);
    int horizon = 16 * first;
    while (1.4 * horizon < wanted && horizon <= MOST_STEPS / 2) {
      horizon *= 2;
    }
    int steps = rhythm.onset() + (rhythm.isRegular() ? rhythm.turn() : horizon + SPARE_STEPS);
    Agenda agenda = needs.events().isEmpty() ? null : new Agenda(equations, steps, quiet);
    return new Course(code, rhythm, agenda, Start.timeOf(equations), first, horizon);
  }
}
