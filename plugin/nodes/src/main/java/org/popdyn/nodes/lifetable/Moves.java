package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.DURATION;
import static org.popdyn.nodes.lifetable.Heading.GROWTH;
import static org.popdyn.nodes.lifetable.Heading.SHRINKAGE;
import static org.popdyn.nodes.lifetable.Heading.STASIS;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Ranges;

/** Where the survivors of each state are at the end of one season, or of a step without seasons. */
final class Moves {
  /** The parameter that the stable shares take for the growth rate. */
  static final String LAMBDA = "assumed_lambda";

  /** The rate is a product, so that it can be multiplied without brackets. */
  record Move(int from, int to, String rate) {}

  private final StagePlan plan;
  private final Symbols symbols;
  private final Crowding crowding;
  private final Lines lets;
  private final Ranges ranges;
  private final int season;
  private final int seasons;
  private final List<Move> moves = new ArrayList<>();

  private Moves(
      StagePlan plan, Symbols symbols, Crowding crowding, Lines lets, Ranges ranges, int season) {
    this.plan = plan;
    this.symbols = symbols;
    this.crowding = crowding;
    this.lets = lets;
    this.ranges = ranges;
    this.season = season;
    seasons = plan.outline().seasons().size();
  }

  /** The moves by state of origin. What they need is added to the lets and the ranges. */
  static List<Move> of(
      StagePlan plan, Symbols symbols, Crowding crowding, Lines lets, Ranges ranges, int season) {
    Moves all = new Moves(plan, symbols, crowding, lets, ranges, season);
    int count = plan.states().size();
    int first = 0;
    for (int state = 0; state < count; state++) {
      if (state + 1 == count || plan.stageOf(state + 1) != plan.stageOf(state)) {
        all.addStage(plan.stageOf(state), first, state);
        first = state + 1;
      }
    }
    return all.moves;
  }

  private void addStage(int stage, int first, int last) {
    StagePlan.Passage passage = plan.passage(stage);
    if (passage == StagePlan.Passage.GIVEN) {
      addGiven(stage, first);
      return;
    }
    boolean ends = season == plan.outline().ageingSeason();
    boolean allDie = ends && passage == StagePlan.Passage.STEP && !exists(first + 1);
    if (allDie || !plan.isEverGiven(SURVIVAL, season, stage)) {
      return;
    }
    String survival = symbols.rate(SURVIVAL, season, stage);
    String scaled = symbols.of("survival") + " * " + survival;
    ranges.need(survival + " >= 0 and " + scaled + " <= 1", "survival is a chance");
    String lives = let("s", stage, scaled + crowding.factor(SURVIVAL, season, stage));
    if (passage == StagePlan.Passage.GROWS) {
      addGrowing(stage, first, lives);
    } else if (passage == StagePlan.Passage.TIMED && ends) {
      addTimed(stage, first, lives);
    } else {
      int shift = passage == StagePlan.Passage.STEP && ends ? 1 : 0;
      IntStream.rangeClosed(first, last).forEach(state -> add(state, state + shift, lives));
    }
  }

  private void addGiven(int stage, int state) {
    if (!plan.isEverGiven(STASIS, season, stage)) {
      return;
    }
    List<String> parts = new ArrayList<>();
    for (Heading rate : List.of(SHRINKAGE, STASIS, GROWTH)) {
      int to = state + (rate == SHRINKAGE ? -1 : rate == GROWTH ? 1 : 0);
      if (plan.isEverPositive(rate, season, stage)
          || (rate == GROWTH && exists(to))
          || (rate == STASIS && state >= plan.firstCounted())) {
        String name = symbols.rate(rate, season, stage);
        parts.add(name);
        ranges.share(rate.word(), name);
        add(
            state,
            to,
            symbols.of("survival") + " * " + name + crowding.factor(SURVIVAL, season, stage));
      }
    }
    // Printed matrices are rounded, so a sum just above 1 is no reason to refuse one.
    ranges.expect(
        symbols.of("survival") + " * (" + String.join(" + ", parts) + ") <= 1 + 1e-9",
        "survival cannot be more than all");
  }

  private void addGrowing(int stage, int state, String lives) {
    if (state < plan.firstCounted()) {
      add(state, state + 1, lives);
      return;
    }
    List<String> leaving = new ArrayList<>();
    if (plan.isEverPositive(SHRINKAGE, season, stage)) {
      leaving.add(symbols.rate(SHRINKAGE, season, stage));
      add(state, state - 1, lives + " * " + leaving.get(0));
    }
    if (exists(state + 1)) {
      String growth = symbols.rate(GROWTH, season, stage);
      leaving.add(growth);
      add(state, state + 1, lives + " * " + growth);
    }
    leaving.forEach(name -> ranges.share("a share of the survivors", name));
    String sum = String.join(" + ", leaving);
    if (leaving.size() > 1) {
      ranges.need(sum + " <= 1", "no more than all can move");
      // Two subtractions could round to just below 0.
      sum = "(" + sum + ")";
    }
    add(state, state, leaving.isEmpty() ? lives : lives + " * (1 - " + sum + ")");
  }

  private void addTimed(int stage, int state, String lives) {
    String duration = symbols.rate(DURATION, 0, stage);
    ranges.need(duration + " >= 1", "a stage lasts at least one step");
    String leaves;
    if (plan.method().equals("flat")) {
      leaves = lives + " / " + duration;
    } else if (seasons == 1 && plan.method().equals("cohort")) {
      // With the survival inside the power, the derivatives are finite at survival 0 too.
      leaves = leaving(lives, duration, duration, "((" + duration + " + 1) / 2)");
    } else {
      String weight = let("w", stage, weight(stage));
      leaves =
          lives
              + " * "
              + leaving(weight, duration, "(" + duration + " - 1)", "((" + duration + " - 1) / 2)");
    }
    String moving = let("leave", stage, leaves);
    add(state, state, let("stay", stage, lives + " - " + moving));
    add(state, state + 1, moving);
  }

  /** How many of one age within a stage there are for each that is one step younger. */
  private String weight(int stage) {
    String overall = symbols.of("survival");
    return IntStream.range(0, seasons)
            .mapToObj(
                each ->
                    overall
                        + " * "
                        + symbols.rate(SURVIVAL, each, stage)
                        + crowding.factorSeenAtAgeing(each, stage))
            .collect(Collectors.joining(" * "))
        + (plan.method().equals("stable") ? " / " + symbols.of(LAMBDA) : "");
  }

  /**
   * Crouse, Crowder and Caswell's (1987) quotient is 0 / 0 at survival 1. Close to that stands its
   * limit, which has the same slope and is off by about 1e-11.
   */
  private static String leaving(String s, String d, String power, String powerAtOne) {
    return "if(abs(1 - %1$s) * %2$s < 1e-5,\n    %1$s^%4$s / %2$s,\n    (1 - %1$s) / (1 - %1$s^%2$s) * %1$s^%3$s)"
        .formatted(s, d, power, powerAtOne);
  }

  private String let(String word, int stage, String formula) {
    String name = symbols.fresh(word, season, stage);
    lets.add("let " + name + " = " + formula);
    return name;
  }

  private boolean exists(int state) {
    return state < plan.states().size();
  }

  /** Whoever moves on from the last state dies. */
  private void add(int from, int to, String rate) {
    if (exists(to)) {
      moves.add(new Move(from, to, rate));
    }
  }
}
