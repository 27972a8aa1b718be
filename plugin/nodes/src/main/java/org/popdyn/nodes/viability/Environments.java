package org.popdyn.nodes.viability;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.viability.chance.Chain;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.MemberName;
import org.popdyn.nodes.setting.ModelNames;
import org.popdyn.nodes.setting.NumberList;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Respelled;
import org.popdyn.nodes.table.Spellings;

/** Which of a model's matrices are drawn, and with what chances. */
final class Environments {
  static final Port PORT = Port.optionalTable("environments");

  static final Setting<List<String>> MATRICES =
      Setting.of(
              "matrices",
              "Matrices to draw from",
              new ModelNames(ModelSpec::members, "matrix", "all"))
          .onlyFor(ModelSpec::mayHaveSeveral);
  static final Setting<List<Double>> WEIGHTS =
      Setting.of("weights", "Weights of the matrices", new NumberList("equal"))
          .onlyFor(ModelSpec::mayHaveSeveral);
  static final Setting<String> FIRST =
      Setting.of("first-matrix", "Matrix of the first step", new MemberName("drawn")).asAdvanced();

  /** Chances that were rounded to three digits may miss 1 by this much. */
  private static final double ROUNDED = 0.005;

  private Environments() {}

  /** The model with the chosen matrices alone. Refuses those that cannot take turns. */
  static Model choose(Settings settings, Model all) {
    List<String> names = settings.get(MATRICES);
    if (all.role() == Role.SEASONS && all.members().size() > 1) {
      if (!names.isEmpty()) {
        throw new BadSettingException(
            MATRICES, "The matrices are seasons, which all act in every step.");
      }
      all.seasons();
      return all;
    }
    List<Member> members =
        names.isEmpty()
            ? all.members()
            : BadSettingException.blame(MATRICES, () -> names.stream().map(all::member).toList());
    if (members.size() > 1 && !all.kind().movesInSteps()) {
      throw new BadSettingException(
          MATRICES,
          "The input holds " + members.size() + " models in continuous time. Choose one.");
    }
    for (Member member : members) {
      try {
        member.requireUsable();
      } catch (BadInputException e) {
        throw members.size() == 1
            ? e
            : new BadSettingException(
                MATRICES, e.getMessage() + " Or choose the other matrices to draw from.");
      }
      Member first = members.get(0);
      if (!member.states().equals(first.states()) || member.getClass() != first.getClass()) {
        throw new BadSettingException(
            MATRICES,
            "Matrices that take turns must have the same stages in the same order, but "
                + Member.contrast(first, member)
                + " Choose some that do.");
      }
    }
    return new Model(Role.BATCH, members, all.series(), all.clock(), all.uncertainty());
  }

  /**
   * A batch may be seasons or sites, so it is drawn from in silence only if the user has said how.
   */
  static void warnOfBatch(Settings settings, Execution execution) {
    Model all = execution.model(Port.MODEL);
    if (all.role() == Role.BATCH
        && all.members().size() > 1
        && !execution.has(PORT)
        && settings.get(MATRICES).isEmpty()
        && settings.get(WEIGHTS).isEmpty()) {
      execution.warn(
          "One of "
              + Names.list(all.memberNames())
              + " is drawn for each step, with equal chances. If they are the seasons of one step, give them that role in Matrix Model (matrix-model); if they are separate populations, choose one as the matrix to draw from (--matrices).");
    }
  }

  static Chain chain(Settings settings, Execution execution, Model model) {
    List<String> names = model.memberNames();
    List<Double> weights = settings.get(WEIGHTS);
    String first = settings.get(FIRST);
    if (model.role() == Role.SEASONS || names.size() == 1) {
      if (execution.has(PORT) || !weights.isEmpty() || !first.isEmpty()) {
        throw new BadInputException(
            "The model has no matrices to choose among, so it takes no weights, no first matrix and no environments table.");
      }
      return Chain.weighted(new double[] {1});
    }
    if (execution.has(PORT) && !weights.isEmpty()) {
      throw new BadSettingException(
          WEIGHTS, "An environments table is given too. Keep one of the two.");
    }
    Chain chain =
        execution.has(PORT)
            ? read(new Sheet(PORT, Respelled.like(names, execution.table(PORT))), names)
            : BadSettingException.blame(
                WEIGHTS,
                () ->
                    weighted(
                        weights.isEmpty() ? Collections.nCopies(names.size(), 1.0) : weights,
                        names));
    return first.isEmpty()
        ? chain
        : chain.startingWith(BadSettingException.blame(FIRST, () -> place(first, names)));
  }

  private static Chain weighted(List<Double> weights, List<String> names) {
    if (weights.size() != names.size()) {
      throw new BadInputException(
          "Give one weight for each of " + Names.list(names) + ", in that order.");
    }
    double[] all = weights.stream().mapToDouble(Environments::chance).toArray();
    double sum = Arrays.stream(all).sum();
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw new BadInputException("The weights must have a finite sum above 0.");
    }
    return Chain.weighted(all);
  }

  private static Chain read(Sheet sheet, List<String> names) {
    int from = sheet.optional("from", "from_matrix");
    if (from >= 0) {
      return markov(sheet, from, names);
    }
    int matrix = sheet.optional("matrix", "environment", "name", "year");
    int weight = sheet.optional("weight", "probability", "chance");
    if (matrix < 0 || weight < 0) {
      throw sheet.fault(
          "needs the columns 'matrix' and 'weight', or for a Markov chain 'from', 'to' and 'probability'. It has "
              + Names.list(sheet.spec().names())
              + ".");
    }
    Map<Integer, Double> weights = new TreeMap<>();
    sheet.forEachRow(
        row -> {
          String name = sheet.neededText(row, matrix);
          if (weights.put(place(name, names), chance(sheet.neededNumber(row, weight))) != null) {
            throw new BadInputException(Names.quote(name) + " is given twice.");
          }
        });
    for (int i = 0; i < names.size(); i++) {
      if (!weights.containsKey(i)) {
        throw sheet.fault(
            "has no row for "
                + Names.quote(names.get(i))
                + ". To leave it out, give it the weight 0.");
      }
    }
    return weighted(List.copyOf(weights.values()), names);
  }

  private static Chain markov(Sheet sheet, int from, List<String> names) {
    double[][] rows = new double[names.size()][names.size()];
    int to = sheet.optional("to", "to_matrix");
    int chance = to < 0 ? -1 : sheet.needed("probability", "chance");
    int[] columns = names.stream().mapToInt(name -> to < 0 ? sheet.named(name) : -1).toArray();
    sheet.requireNoOthers(
        "Beside 'from', give 'to' and 'probability', or a column for each of "
            + Names.list(names)
            + ".");
    Set<List<Integer>> seen = new HashSet<>();
    sheet.forEachRow(
        row -> {
          int origin = place(sheet.neededText(row, from), names);
          int target = to < 0 ? -1 : place(sheet.neededText(row, to), names);
          if (!seen.add(List.of(origin, target))) {
            throw new BadInputException("An earlier row is about the same matrices.");
          }
          for (int i = 0; i < columns.length; i++) {
            double given =
                i == target ? sheet.neededNumber(row, chance) : sheet.number(row, columns[i]);
            rows[origin][i] += Double.isNaN(given) ? 0 : chance(given);
          }
        });
    for (int i = 0; i < rows.length; i++) {
      double sum = Arrays.stream(rows[i]).sum();
      if (Math.abs(sum - 1) > ROUNDED) {
        throw sheet.fault(
            "gives probabilities from %s that sum to %s. Those of the matrices that can follow it must sum to 1."
                .formatted(Names.quote(names.get(i)), Numbers.brief(sum)));
      }
    }
    return Chain.markov(rows);
  }

  private static double chance(double value) {
    if (value < 0) {
      throw new BadInputException("A weight or probability cannot be negative.");
    }
    return value;
  }

  private static int place(String name, List<String> names) {
    String known = new Spellings(names).of(name);
    Names.require("matrix", known, names);
    return names.indexOf(known);
  }
}
