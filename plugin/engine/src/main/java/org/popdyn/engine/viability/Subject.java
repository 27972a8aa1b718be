package org.popdyn.engine.viability;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.viability.chance.Change;
import org.popdyn.engine.viability.chance.Noise;
import org.popdyn.engine.viability.chance.Randomness;

/** The model under one scenario, checked against what is to be drawn. Safe for threads. */
final class Subject {
  final Scenario scenario;
  final Model model;
  final Randomness randomness;
  final Design design;
  final Timeline timeline;
  final RecordedYears record;
  final Deaths deaths;

  /** Those of each member with its usual values; none if the matrices are numeric. */
  final List<Equations> equations;

  /** The sets of fitted values that runs draw from; none if the parameters are certain. */
  final List<Map<String, Double>> estimates;

  /** Whether the model does not depend on density, and so can be rescaled. */
  final boolean proportional;

  Subject(
      Model given,
      Scenario scenario,
      Randomness randomness,
      Design design,
      List<Map<String, Double>> estimates,
      Monitor monitor) {
    this.scenario = scenario;
    this.randomness = randomness;
    this.design = design;
    this.estimates = estimates.stream().map(scenario::applyTo).toList();
    model = scenario.applyTo(given);
    equations = texts().stream().map(model::equations).toList();
    double start = startOf(given);
    if (startOf(model) != start) {
      throw new BadInputException("The start cannot be changed: all scenarios share their years.");
    }
    timeline =
        new Timeline(model.kind().movesInSteps(), start, model.clock(), design, design.steps());
    record = new RecordedYears(model, randomness.resampled(), timeline);
    deaths = new Deaths(model.members().get(0), randomness.catastrophes());
    for (Member member : model.members()) {
      check(member, monitor);
    }
    proportional = equations.stream().allMatch(each -> Proportion.holds(each, abundance(each)));
  }

  static double startOf(Model model) {
    return model.members().get(0) instanceof EquationMember text
        ? Start.timeOf(text.equations())
        : 0;
  }

  /** The members, unless they are numeric. */
  List<EquationMember> texts() {
    return model.members().stream()
        .filter(EquationMember.class::isInstance)
        .map(EquationMember.class::cast)
        .toList();
  }

  /** For each choice of a step, its numeric matrices: one, or one for each season. */
  List<List<SparseMatrix>> matrices() {
    List<String> stages = model.members().get(0).states();
    List<SparseMatrix> all =
        model.members().stream()
            .map(member -> ((MatrixMember) member).matrix().reordered(member.states(), stages))
            .toList();
    return model.role() == Role.SEASONS ? List.of(all) : all.stream().map(List::of).toList();
  }

  /** The parameters and inputs that change from year to year. */
  List<String> varied() {
    Member first = model.members().get(0);
    Stream<String> struck =
        randomness.catastrophes().stream()
            .flatMap(catastrophe -> catastrophe.changes().stream())
            .map(Change::name)
            .filter(name -> !first.stages().contains(name) && !first.populations().contains(name));
    return Stream.of(
            randomness.noises().stream().map(Noise::parameter),
            struck,
            randomness.resampled().stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** The sum of what is counted. */
  Term abundance(Equations text) {
    Terms terms = new Terms();
    return design.counted().stream()
        .map(name -> counted(name, text, terms))
        .reduce((sum, next) -> terms.apply(Op.ADD, sum, next))
        .orElseThrow();
  }

  private static Term counted(String name, Equations text, Terms terms) {
    int population = text.ages().names().indexOf(name);
    if (population >= 0) {
      return terms.state(text.states().size() + text.ages().count(population));
    }
    int state = text.stateNames().indexOf(name);
    return state >= 0
        ? terms.state(state)
        : text.outputTerms().get(text.outputNames().indexOf(name));
  }

  private void check(Member member, Monitor monitor) {
    List<String> countable =
        Stream.of(member.populations(), member.states(), member.outputs())
            .flatMap(List::stream)
            .toList();
    design.counted().forEach(name -> Names.require("stage, state or output", name, countable));
    for (Noise noise : randomness.noises()) {
      if (model.inputs().contains(noise.parameter())) {
        throw new BadInputException(
            Names.quote(noise.parameter())
                + " is an input series, and only parameters are drawn. Resample its years instead.");
      }
    }
    List<String> parameters =
        Stream.concat(
                randomness.noises().stream().map(Noise::parameter),
                varied().stream().filter(name -> !model.inputs().contains(name)))
            .distinct()
            .toList();
    Member.requireParameters(parameters, member.parameters().keySet(), List.of());
    if (member instanceof EquationMember text) {
      text.equations().warnings().forEach(monitor::warn);
      Term abundance = abundance(text.equations());
      parameters.forEach(name -> Roles.check(text.equations(), name, abundance, monitor));
    }
  }
}
