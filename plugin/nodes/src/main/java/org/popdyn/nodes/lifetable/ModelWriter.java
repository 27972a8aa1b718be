package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.COUNT;
import static org.popdyn.nodes.lifetable.Heading.FERTILITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Ranges;
import org.popdyn.nodes.lifetable.Moves.Move;
import org.popdyn.nodes.setting.Settings;

/**
 * Writes the model. With survival U and births B = I + e1 m', a step is B U after breeding and U B
 * before it, so that both have the same lambda. With seasons each B is a season of its own, so that
 * what is done after a season comes before the next one's births, wherever the census is.
 */
final class ModelWriter {
  private static final int STAGES_PER_LINE = 6;

  private final StagePlan plan;
  private final Settings settings;
  private final Symbols symbols;
  private final Crowding crowding;
  private final Lines lets = new Lines();
  private final Lines flows = new Lines();
  private final Ranges ranges = Ranges.strict();

  /** For each season, the names of the offspring per head of the stages that breed. */
  private final List<Map<Integer, String>> offspring = new ArrayList<>();

  ModelWriter(StagePlan plan, Settings settings) {
    this.plan = plan;
    this.settings = settings;
    symbols = new Symbols(plan);
    crowding = new Crowding(settings, plan, symbols);
    ranges.notNegative("a multiplier", symbols.of("fertility"), symbols.of("survival"));
    ranges.share("the share of daughters", symbols.of("daughters"));
    crowding.limit(ranges);
    if (assumesLambda()) {
      ranges.positive("a growth rate", symbols.of(Moves.LAMBDA));
    }
    List<String> seasons = plan.outline().seasons();
    IntStream.range(0, seasons.size()).forEach(season -> offspring.add(defineOffspring(season)));
    boolean closesWithBirths = plan.outline().census() == CensusTime.POST;
    for (int season = 0; season < seasons.size(); season++) {
      if (season > 0 || !closesWithBirths) {
        writeBirthSeason(season);
      }
      flows.blank();
      if (seasons.size() > 1) {
        flows.add("season " + Spelling.of(seasons.get(season)));
      }
      writeFlows(season, Moves.of(plan, symbols, crowding, lets, ranges, season));
    }
    if (closesWithBirths) {
      writeBirthSeason(0);
    }
    crowding.limitRelative(ranges);
  }

  Symbols symbols() {
    return symbols;
  }

  Crowding crowding() {
    return crowding;
  }

  boolean assumesLambda() {
    return plan.method().equals("stable") && plan.has(StagePlan.Passage.TIMED);
  }

  /** The text with the rates of one year. {@code settled} is as in {@link Crowding#write}. */
  String text(YearRates year, double settled) {
    Lines text = new Lines().comment(introduction()).blank();
    List<String> stages = plan.counted().stream().map(Spelling::of).toList();
    for (int first = 0; first < stages.size(); first += STAGES_PER_LINE) {
      int end = Math.min(stages.size(), first + STAGES_PER_LINE);
      text.add("stages " + String.join(", ", stages.subList(first, end)));
    }
    String start = start(year);
    text.blank()
        .param(
            "multipliers of all such rates",
            Parameter.of(symbols.of("fertility"), 1),
            Parameter.of(symbols.of("survival"), 1))
        .param(
            "their share of the offspring",
            Parameter.of(symbols.of("daughters"), settings.get(LifeTableSettings.DAUGHTERS)));
    for (Heading rate : Heading.inSteps()) {
      text.param(meaning(rate), symbols.parameters(rate, year));
    }
    if (assumesLambda()) {
      text.comment(
              "The growth rate that shapes the ages within a stage. It is the model's own lambda at the rates as they were built, and does not follow them.")
          .add("param " + symbols.of(Moves.LAMBDA) + " = 1");
    }
    crowding.write(text, settled);
    text.blank().comment(legend());
    return text.toString() + lets + flows + start + ranges;
  }

  private String introduction() {
    String seasonal =
        plan.outline().seasons().size() == 1
            ? ""
            : " A step runs through the seasons, and the births that open one are a season of their own.";
    return switch (plan.outline().census()) {
      case POST ->
          "A population that is counted just after breeding. A female must survive to breed, and then has the offspring of the stage that she has reached."
              + (plan.hasSeveralYears()
                  ? " The births at the census follow this year's survival, so their young meet the next year's."
                  : "")
              + seasonal;
      case PRE ->
          "A population that is counted just before breeding. A female breeds at once, and her offspring must survive as newborns to be counted."
              + (plan.hasSeveralYears()
                  ? " The births at the census come first, so their young meet this year's survival."
                  : "")
              + seasonal;
      case ENTRIES ->
          "A population whose fertilities are finished matrix entries: they include all survival from one count to the next.";
    };
  }

  private String legend() {
    return "The rates in force: m is daughters per head and s is survival."
        + (plan.has(StagePlan.Passage.TIMED)
            ? " Of a stage with a duration, those in their last step leave and the other survivors stay."
            : "");
  }

  private String meaning(Heading rate) {
    String span = plan.outline().seasons().size() == 1 ? "step" : "season";
    String whole = plan.has(StagePlan.Passage.GIVEN) ? "all" : "the survivors";
    return switch (rate) {
      case SURVIVAL -> "chance to survive one " + span;
      case FERTILITY ->
          plan.outline().census() == CensusTime.ENTRIES
              ? "offspring at the next count, per head"
              : "offspring at birth, per female of the stage";
      case DURATION -> "steps spent in the stage";
      case STASIS -> "share of all that stay";
      case GROWTH -> "share of " + whole + " that grow";
      case SHRINKAGE -> "share of " + whole + " that shrink";
      default -> "numbers at the start";
    };
  }

  private Map<Integer, String> defineOffspring(int season) {
    Map<Integer, String> names = new HashMap<>();
    List<String> rates = new ArrayList<>();
    for (int stage = 0; stage < plan.outline().stages().size(); stage++) {
      if (plan.isEverPositive(FERTILITY, season, stage)) {
        String rate = symbols.rate(FERTILITY, season, stage);
        String name = symbols.fresh("m", season, stage);
        String product = String.join(" * ", symbols.of("fertility"), symbols.of("daughters"), rate);
        lets.add("let " + name + " = " + product + crowding.factor(FERTILITY, season, stage));
        names.put(stage, name);
        rates.add(rate);
      }
    }
    ranges.notNegative("fertility", rates.toArray(String[]::new));
    return names;
  }

  private boolean hasBirthSeasons() {
    return plan.outline().seasons().size() > 1 && plan.outline().census() != CensusTime.ENTRIES;
  }

  /** The births that open a season, as an instant in which nobody dies. */
  private void writeBirthSeason(int season) {
    if (!hasBirthSeasons() || offspring.get(season).isEmpty()) {
      return;
    }
    List<String> seasons = plan.outline().seasons();
    String name = seasons.get(season) + "_births";
    for (int count = 2; seasons.contains(name); count++) {
      name = seasons.get(season) + "_births_" + count;
    }
    flows.blank().add("season " + Spelling.of(name));
    int states = plan.states().size();
    IntStream.range(0, states).forEach(state -> flows.add(head("survive", state, state) + "1"));
    for (int parent = 0; parent < states; parent++) {
      String each = offspring.get(season).get(plan.stageOf(parent));
      if (each != null) {
        flows.add(head("breed", parent, 0) + each);
      }
    }
  }

  private void writeFlows(int season, List<Move> moves) {
    List<Move> counted =
        moves.stream()
            .filter(move -> move.from() >= plan.firstCounted())
            .sorted(Comparator.comparingInt(Move::from).thenComparingInt(Move::to))
            .toList();
    counted.forEach(move -> flows.add(head("survive", move.from(), move.to()) + move.rate()));
    Map<String, List<String>> births =
        hasBirthSeasons() ? Map.of() : births(season, counted, moves);
    births.forEach(flows::sum);
    if (counted.isEmpty() && births.isEmpty()) {
      flows.add(head("survive", plan.firstCounted(), plan.firstCounted()) + "0", "all die");
    }
  }

  /** The head of each breed line, and the terms of its sum. */
  private Map<String, List<String>> births(int season, List<Move> counted, List<Move> moves) {
    Map<String, List<String>> births = new LinkedHashMap<>();
    if (plan.outline().census() == CensusTime.POST) {
      for (Move move : counted) {
        String each = offspring.get(season).get(plan.stageOf(move.to()));
        if (each != null) {
          births
              .computeIfAbsent(head("breed", move.from(), 0), line -> new ArrayList<>())
              .add(move.rate() + " * " + each);
        }
      }
      return births;
    }
    List<Move> newborns = moves.stream().filter(move -> move.from() == 0).toList();
    for (int parent = plan.firstCounted(); parent < plan.states().size(); parent++) {
      String each = offspring.get(season).get(plan.stageOf(parent));
      if (each != null && plan.outline().census() == CensusTime.ENTRIES) {
        births.put(head("breed", parent, 0), List.of(each));
      } else if (each != null) {
        for (Move move : newborns) {
          births.put(head("breed", parent, move.to()), List.of(each + " * " + move.rate()));
        }
      }
    }
    return births;
  }

  private String head(String keyword, int from, int to) {
    List<String> states = plan.states();
    return keyword
        + " "
        + Spelling.of(states.get(from))
        + " -> "
        + Spelling.of(states.get(to))
        + " = ";
  }

  /** Numbers that differ between years are parameters, so that all years have one text. */
  private String start(YearRates year) {
    Lines lines = new Lines();
    int[] shares = new int[plan.outline().stages().size()];
    int end = plan.states().size();
    IntStream.range(plan.firstCounted(), end).forEach(state -> shares[plan.stageOf(state)]++);
    for (int state = plan.firstCounted(); state < end; state++) {
      int stage = plan.stageOf(state);
      if (plan.isEverGiven(COUNT, 0, stage)) {
        String count =
            plan.varies(COUNT, 0, stage)
                ? symbols.rate(COUNT, 0, stage)
                : Numbers.exact(year.get(COUNT, 0, stage));
        String share = shares[stage] > 1 ? " / " + shares[stage] : "";
        lines.add("init " + Spelling.of(plan.states().get(state)) + " = " + count + share);
      }
    }
    return lines.toString().isEmpty() ? "" : "\n" + lines;
  }
}
