package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.viability.chance.Catastrophe;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.engine.viability.chance.Fortune;
import org.popdyn.engine.viability.chance.Individuals;

/** The catastrophes that kill: each leaves a share of some stages at the end of its year. */
final class Deaths {
  /** The share of a state, or of a population with continuous age, that a catastrophe leaves. */
  private record Toll(int catastrophe, int place, boolean aged, double left) {}

  private final List<Toll> tolls = new ArrayList<>();

  Deaths(Member member, List<Catastrophe> catastrophes) {
    for (int i = 0; i < catastrophes.size(); i++) {
      for (Change change : catastrophes.get(i).changes()) {
        int stage = member.stages().indexOf(change.name());
        int population = member.populations().indexOf(change.name());
        if (stage >= 0 || population >= 0) {
          check(catastrophes.get(i), change, member);
          tolls.add(new Toll(i, Math.max(stage, population), stage < 0, change.number()));
        }
      }
    }
  }

  private static void check(Catastrophe catastrophe, Change change, Member member) {
    if (!change.multiplies() || change.number() < 0 || change.number() > 1) {
      throw new BadInputException(
          "%s can only multiply the numbers in %s, by the share that survives, from 0 to 1."
              .formatted(Names.quote(catastrophe.name()), Names.quote(change.name())));
    }
    if (member instanceof EquationMember text) {
      Roles.checkVictim(text.equations(), change.name());
    }
  }

  boolean isEmpty() {
    return tolls.isEmpty();
  }

  /** Kills at the end of a step, by chance if there are individuals. */
  void strike(
      double[] state, Fortune fortune, Timeline timeline, int step, @Nullable Individuals whole) {
    if (tolls.isEmpty() || !timeline.endsYear(step)) {
      return;
    }
    for (Toll toll : tolls) {
      if (fortune.strikes(toll.catastrophe(), timeline.yearOf(step))) {
        double count = state[toll.place()];
        state[toll.place()] =
            whole == null ? count * toll.left() : whole.binomial(count, toll.left());
      }
    }
  }

  /** The deaths of a run in continuous time. */
  List<Event> events(Fortune fortune, Timeline timeline) {
    Terms terms = new Terms();
    List<Event> events = new ArrayList<>();
    for (Toll toll : tolls) {
      List<Term> times =
          IntStream.range(0, timeline.years())
              .filter(year -> fortune.strikes(toll.catastrophe(), year))
              .mapToObj(year -> terms.constant(timeline.beginOf(year + 1)))
              .toList();
      Term before =
          toll.aged()
              ? terms.variable(AgeStructure.density(toll.place()))
              : terms.state(toll.place());
      List<Event.Change> change =
          List.of(
              new Event.Change(
                  toll.place(), terms.apply(Op.MULTIPLY, terms.constant(toll.left()), before)));
      List<Event.Change> none = List.of();
      events.add(
          new Event(
              new Event.At(times), toll.aged() ? none : change, 0, toll.aged() ? change : none));
    }
    return events;
  }
}
