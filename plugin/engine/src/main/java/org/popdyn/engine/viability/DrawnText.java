package org.popdyn.engine.viability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.language.Variations;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.viability.chance.Fortune;

/** Gives the equations of one run after another, for a model of text. For one thread. */
final class DrawnText {
  final Forcing forcing;

  private final Subject subject;
  private final List<Variants> variants;

  /** Each member with its parameters and inputs read from the curves, and the abundance alone. */
  private final List<Equations> varied = new ArrayList<>();

  private final List<Equations> certain;

  DrawnText(Subject subject, Timeline timeline) {
    this.subject = subject;
    forcing = new Forcing(subject, timeline);
    List<EquationMember> texts = subject.texts();
    variants = texts.stream().map(subject.model::variants).toList();
    List<Equations> usual = variants.stream().map(each -> each.with(Map.of())).toList();
    for (int i = 0; i < texts.size(); i++) {
      Equations read = usual.get(i);
      if (!subject.varied().isEmpty()) {
        read =
            new Variations(read.parameters(), forcing.variations())
                .read(texts.get(i).text(), subject.model.attachments(texts.get(i)));
      }
      Equations.Output abundance =
          new Equations.Output(
              String.join(" + ", subject.design.counted()), subject.abundance(read));
      varied.add(read.with(read.parameters(), List.of(abundance), read.tallies()));
      Roles.checkIntegrals(varied.get(i), forcing);
    }
    certain = joined(usual);
  }

  /** The members with the estimates as the fit gave them. Their terms serve all runs. */
  List<Equations> members() {
    return certain;
  }

  /** The members for a run. They are those of {@link #members} unless estimates are drawn. */
  List<Equations> draw(Fortune fortune) {
    List<Equations> members =
        subject.estimates.isEmpty()
            ? certain
            : joined(variants.stream().map(each -> each.with(estimates(fortune))).toList());
    forcing.load(fortune, members);
    return members;
  }

  /**
   * The same, with one parameter multiplied.
   *
   * @throws BadInputException if the model refuses that value
   */
  List<Equations> draw(Fortune fortune, String parameter, double factor) {
    List<Equations> changed = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      Map<String, Double> values = new HashMap<>(estimates(fortune));
      Map<String, Double> usual = subject.model.members().get(i).parameters();
      if (usual.containsKey(parameter)) {
        values.put(parameter, factor * values.getOrDefault(parameter, usual.get(parameter)));
      }
      changed.add(variants.get(i).with(values));
    }
    List<Equations> members = joined(changed);
    forcing.load(fortune, members);
    return members;
  }

  private Map<String, Double> estimates(Fortune fortune) {
    List<Map<String, Double>> all = subject.estimates;
    return all.isEmpty() ? Map.of() : all.get(fortune.estimates(all.size()));
  }

  /** The equations with further events, which come first. */
  static Equations withEvents(Equations equations, List<Event> added) {
    List<Event> events = Stream.concat(added.stream(), equations.events().stream()).toList();
    return join(equations, equations, events, equations.ages());
  }

  private List<Equations> joined(List<Equations> usual) {
    List<Equations> members = new ArrayList<>();
    for (int i = 0; i < usual.size(); i++) {
      Equations own = varied.get(i);
      members.add(join(own, usual.get(i), own.events(), ages(own.ages(), usual.get(i))));
    }
    return members;
  }

  /** The stable ages at the start are those of the usual rates, not of the first year's. */
  private static AgeStructure ages(AgeStructure varied, Equations usual) {
    List<AgeStructure.Population> populations = new ArrayList<>();
    for (AgeStructure.Population each : varied.populations()) {
      populations.add(
          new AgeStructure.Population(
              each.name(),
              each.lastAge(),
              each.birth(),
              each.death(),
              StableAges.initial(usual, populations.size(), new Terms()),
              each.naturalDeath(),
              each.harvests()));
    }
    return new AgeStructure(populations, varied.totals(), varied.stables());
  }

  private static Equations join(
      Equations rates, Equations start, List<Event> events, AgeStructure ages) {
    return new Equations(
        rates.kind(),
        start.parameters(),
        start.start(),
        start.states(),
        rates.updates(),
        rates.seasons(),
        rates.outputs(),
        events,
        rates.inputs(),
        rates.meanings(),
        rates.calendar(),
        List.of(),
        rates.tallies(),
        ages);
  }
}
