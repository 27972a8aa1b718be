package org.popdyn.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Diagnostic;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.ModelTextException;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;

/**
 * Typed expressions, checked as further {@code let} lines of a model, with every fault traced back
 * to the place where it was typed. The language has no expression for a state's rate of change or
 * next value, or for a population's line, so a spare parameter stands in for each.
 */
final class Reading {
  private static final Pattern UPDATE =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}\\p{Nd}_])(?:next\\h++(?!(?:and|or)\\b)("
              + Spelling.NAME
              + ")|("
              + Spelling.NAME
              + ")\\h*+['"
              + Typography.PRIMES
              + "]|(birth|death|harvest|init)\\h++(?!(?:and|or)\\b)("
              + Spelling.NAME
              + "))");
  private static final Pattern PLACE = Pattern.compile("Line (\\d+), column (\\d+)(: .*)");

  /** The line of a query, with the offset in the query at which each stretch of it begins. */
  private record Line(Query query, TreeMap<Integer, Integer> origins) {
    int offset(int column) {
      Map.Entry<Integer, Integer> stretch = origins.floorEntry(column - 1);
      return stretch == null ? query.start() : stretch.getValue() + column - 1 - stretch.getKey();
    }
  }

  /** A population's birth, death, harvest or init line. */
  record Vital(String keyword, int population) {}

  private final Map<String, Vital> vitals = new LinkedHashMap<>();
  private final Equations own;
  private final String prefix;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> standIns = new LinkedHashMap<>();
  private final int firstLine;
  private final Equations equations;

  Reading(Model model, List<Query> queries) {
    if (model.members().size() > 1 || !(model.members().get(0) instanceof EquationMember member)) {
      throw new BadInputException(Tabulation.NEEDS_TEXT);
    }
    own = member.equations();
    prefix = sparePrefix(member.text(), queries);
    StringBuilder text = new StringBuilder(member.text()).append("\n");
    firstLine = (int) text.toString().lines().count() + 1;
    for (Query query : queries) {
      text.append(line(query)).append('\n');
    }
    Stream.concat(standIns.keySet().stream(), vitals.keySet().stream())
        .forEach(name -> text.append("param ").append(name).append(" = 0\n"));
    try {
      equations = Equations.parse(text.toString(), attachments(model));
    } catch (ModelTextException e) {
      throw traced(e);
    }
  }

  /** The model with its further lines. */
  Equations equations() {
    return equations;
  }

  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      terms.add(requireNonNull(equations.meanings().get(prefix + i)));
    }
    return terms;
  }

  /** The state whose rate of change or next value a parameter stands in for, or -1. */
  int stateBehind(int parameter) {
    return standIns.getOrDefault(equations.parameters().get(parameter).name(), -1);
  }

  /** The line that a parameter stands in for, if any. */
  @Nullable Vital vitalBehind(int parameter) {
    return vitals.get(equations.parameters().get(parameter).name());
  }

  List<String> warnings() {
    return equations.warnings().stream().map(this::traced).toList();
  }

  /** An input without a table is left undefined, because the expressions may not need it. */
  private static Attachments attachments(Model model) {
    Map<String, Curve> inputs = new HashMap<>();
    Map<String, Curve> histories = new HashMap<>();
    for (Series each : model.series()) {
      (each.use() == Series.Use.HISTORY ? histories : inputs)
          .put(each.name(), each.curve(model.clock()));
    }
    return new Attachments(
        name -> inputs.computeIfAbsent(name, Attachments.NONE.input()), histories);
  }

  private static String sparePrefix(String model, List<Query> queries) {
    StringBuilder all = new StringBuilder(model);
    queries.forEach(query -> all.append(query.text()));
    for (int i = 0; ; i++) {
      String prefix = "typed_expression_" + i + "_";
      if (all.indexOf(prefix) < 0) {
        return prefix;
      }
    }
  }

  private String line(Query query) {
    if (query.isLabelled() && own.names().contains(query.column())) {
      throw query.fault(
          0,
          "the model already has a meaning for "
              + Names.quote(query.column())
              + ". Give the column another name; to change a value, set it among the parameters or the starting values.");
    }
    String typed = query.text();
    StringBuilder line = new StringBuilder("let " + prefix + lines.size() + " = ");
    TreeMap<Integer, Integer> origins = new TreeMap<>();
    int done = query.start();
    Matcher update = UPDATE.matcher(Spelling.masked(typed)).region(done, typed.length());
    while (update.find()) {
      origins.put(line.length(), done);
      line.append(typed, done, update.start()).append(standIn(query, update)).append(' ');
      done = update.end();
    }
    origins.put(line.length(), done);
    lines.add(new Line(query, origins));
    return line.append(typed, done, typed.length()).toString();
  }

  private String standIn(Query query, Matcher update) {
    if (update.group(3) != null) {
      return vitalStandIn(query, update);
    }
    boolean next = update.group(1) != null;
    String name = nameIn(query, update, next ? 1 : 2);
    int state = own.stateNames().indexOf(name);
    if (own.ages().names().contains(name)) {
      throw query.fault(
          update.start(),
          Names.quote(name)
              + " is a population. For its rates, write birth "
              + Spelling.of(name)
              + " or death "
              + Spelling.of(name));
    }
    if (state < 0) {
      throw query.fault(
          update.start(next ? 1 : 2),
          Names.quote(name)
              + " is not a state, so it has no "
              + (next ? "next value." : "rate of change.")
              + Names.suggest(name, own.stateNames()));
    }
    if (next != own.kind().movesInSteps()) {
      throw query.fault(
          update.start(),
          next
              ? "differential equations have no next value. For the rate of change, write "
                  + Spelling.of(name)
                  + "'"
              : "the model moves in whole steps. For the value after one, write next "
                  + Spelling.of(name));
    }
    if (query.text().substring(update.end()).stripLeading().startsWith("(")) {
      throw query.fault(
          update.end(),
          "this cannot be taken at another time. To multiply, write * before the bracket.");
    }
    String standIn = prefix + "of_" + state + "_";
    standIns.put(standIn, state);
    return standIn;
  }

  private String nameIn(Query query, Matcher update, int group) {
    String name = Spelling.read(query.text().substring(update.start(group), update.end(group)));
    return Typography.known(
        name, Stream.concat(own.stateNames().stream(), own.ages().names().stream()).toList());
  }

  private String vitalStandIn(Query query, Matcher update) {
    String name = nameIn(query, update, 4);
    List<String> populations = own.ages().names();
    if (!populations.contains(name)) {
      throw query.fault(
          update.start(4),
          Names.quote(name)
              + " is not a population with continuous age."
              + Names.suggest(name, populations));
    }
    if (query.text().substring(update.end()).stripLeading().startsWith("(")) {
      throw query.fault(
          update.end(), "this takes no brackets. To multiply, write * before the bracket.");
    }
    Vital vital = new Vital(update.group(3), populations.indexOf(name));
    String standIn = prefix + vital.keyword() + "_" + vital.population() + "_";
    vitals.put(standIn, vital);
    return standIn;
  }

  private BadInputException traced(ModelTextException faults) {
    Diagnostic first = faults.diagnostics().get(0);
    int index = first.span().line() - firstLine;
    if (index < 0 || index >= lines.size()) {
      return faults;
    }
    String cause = first.cause();
    for (Map.Entry<String, Integer> standIn : standIns.entrySet()) {
      String state = own.stateNames().get(standIn.getValue());
      cause = cause.replace(standIn.getKey(), Tabulation.updateOf(own.kind(), state));
    }
    Line line = lines.get(index);
    return line.query()
        .fault(line.offset(first.span().column()), cause.replaceFirst(" Define it, as in: .*", ""));
  }

  private String traced(String warning) {
    Matcher parts = PLACE.matcher(warning);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) - firstLine : -1;
    if (index < 0 || index >= lines.size()) {
      return warning;
    }
    Line line = lines.get(index);
    return line.query().place(line.offset(Integer.parseInt(parts.group(2)))) + parts.group(3);
  }
}
