package org.popdyn.engine.equilibrium.models;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.evaluate.NextCounts;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.trajectory.EveryStep;
import org.popdyn.engine.trajectory.Start;

/**
 * The rates of change, or next values, of model text's stages, and its outputs.
 *
 * @param leftOut the events that change the population and are no part of the rates
 */
record Rates(List<Term> updates, List<Term> outputs, List<Event> leftOut) {
  /** Without a time, an event counts if it comes in every step in the long run. */
  private static final double LONG_RUN = 1e9;

  /** With their forcing. */
  static Rates of(Equations equations, OptionalDouble time) {
    int stages = equations.stageCount();
    boolean inSteps = equations.kind().movesInSteps();
    double when = time.orElse(Start.timeOf(equations) + LONG_RUN);
    Predicate<Event> everyStep = event -> inSteps && EveryStep.at(equations, event, when);
    List<Term> updates =
        inSteps
            ? IntStream.range(0, stages)
                .mapToObj(new NextCounts(equations, new Terms(), everyStep)::count)
                .toList()
            : equations.updates().subList(0, stages);
    for (Term part :
        Term.withIntegrands(
            Stream.concat(updates.stream(), equations.ages().ratesAndWeights().stream())
                .toList())) {
      if (equations.isTally(part)) {
        throw new BadInputException(
            "A rate reads the tally "
                + Names.quote(equations.stateNames().get(part.index()))
                + ", which never settles, so the model has no equilibrium or cycle. Make it a state with an equation of its own, or run the model over time.");
      }
    }
    List<Event> leftOut =
        equations.events().stream()
            .filter(event -> event.changesPopulation(stages))
            .filter(everyStep.negate())
            .toList();
    return new Rates(updates, equations.outputTerms(), leftOut);
  }

  /** With the forcing frozen. Without a time, an output that changes with it is undefined. */
  Rates frozen(Equations equations, OptionalDouble time, TimeDependence dependence) {
    Terms terms = new Terms();
    List<Term> all = Stream.concat(updates.stream(), outputs.stream()).toList();
    if (all.stream().noneMatch(Term::usesTime)) {
      return this;
    }
    Freezing freezing = new Freezing(equations, all, time, dependence, terms);
    return new Rates(
        updates.stream().map(freezing::of).toList(),
        outputs.stream()
            .map(
                output ->
                    time.isEmpty() && dependence.isForced(output)
                        ? terms.constant(Double.NaN)
                        : freezing.of(output))
            .toList(),
        leftOut);
  }

  void warnOfEvents(Equations equations, Monitor monitor) {
    if (!leftOut.isEmpty()) {
      String lines =
          leftOut.stream()
              .map(Event::line)
              .distinct()
              .limit(8)
              .map(String::valueOf)
              .collect(Collectors.joining(", "));
      boolean one = leftOut.stream().map(Event::line).distinct().count() == 1;
      monitor.warn(
          (one ? "The event on line " + lines + " is" : "The events on lines " + lines + " are")
              + " left out, so the results are those of the model without "
              + (one ? "it. " : "them. ")
              + (equations.kind().movesInSteps()
                  ? "Only an event that comes in every step can be part of an equilibrium."
                  : "A population does not rest between events: write a steady rate instead, or use Periodic Orbit for an event that repeats."));
    }
  }
}
