package org.popdyn.engine.matrix;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Cause;

/** A step of a stage model or a map, with its events. */
final class TextStep implements Step {
  /** Moves the state through one season. */
  interface Move {
    void advance(int season, double time, double[] state);
  }

  private final Equations equations;
  private final StepHistory history;
  private final List<String> seasons;
  private final Move move;
  private final List<Term> outputTerms;
  private final Formula outputs;
  private final StepEvents events;

  /** Looking for events would add a third to the step of a small model that has none. */
  private final boolean eventful;

  TextStep(Equations equations, StepHistory history, Monitor monitor) {
    this(equations, history, null, monitor);
  }

  /** The same, where chance may decide what becomes of the individuals of a stage model. */
  TextStep(Equations equations, StepHistory history, @Nullable Fates fates, Monitor monitor) {
    this.equations = equations;
    this.history = history;
    equations.warnings().forEach(monitor::warn);
    Function<List<Term>, Formula> compiler = terms -> history.compile(equations, terms);
    boolean staged = equations.kind() == ModelKind.MATRIX;
    seasons =
        staged ? equations.seasons().stream().map(Equations.Season::name).toList() : List.of("");
    move =
        staged
            ? new StageStep(equations, compiler, history, fates, monitor)
            : map(compiler.apply(equations.updates()));
    outputTerms = equations.outputTerms();
    outputs = compiler.apply(outputTerms);
    events = new StepEvents(equations, history, fates, monitor);
    eventful = !equations.events().isEmpty();
  }

  private Move map(Formula formula) {
    double[] next = new double[equations.states().size()];
    return (season, time, state) -> {
      formula.evaluate(time, state, history, next);
      Cause.requireNone(equations, equations.updates(), time, state, history, next);
      System.arraycopy(next, 0, state, 0, next.length);
    };
  }

  @Override
  public List<String> seasons() {
    return seasons;
  }

  @Override
  public void advance(int season, double time, double[] state) {
    move.advance(season, time, state);
    if (eventful) {
      events.afterSeason(season, time, state);
    }
  }

  @Override
  public void arrive(double time, double[] state) {
    if (eventful) {
      events.atCensus(time, state);
    }
  }

  @Override
  public void follow(Step previous, double time) {
    events.follow(previous instanceof TextStep text ? text.events : events, time);
  }

  @Override
  public void outputs(double time, double[] state, double[] results) {
    outputs.evaluate(time, state, history, results);
    Cause.requireNone(equations, outputTerms, time, state, history, results);
  }
}
