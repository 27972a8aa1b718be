package org.popdyn.nodes.matrixtable;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.api.FewWarnings;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Spellings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The model that a table of matrices stands for, under Matrix Model's settings. */
public final class MatrixTable {
  private final Settings settings;
  private final Layout layout;
  private final Role role;

  /** Refuses settings that do not fit the columns. */
  public MatrixTable(Settings settings, TableSpec spec) {
    this.settings = settings;
    this.layout = Layout.of(settings, spec);
    this.role = MatrixSettings.role(settings);
    List<String> stages = layout.stages();
    if (stages != null) {
      positions(MatrixSettings.OFFSPRING, stages);
      positions(MatrixSettings.PARENTS, stages);
    }
  }

  /** What is known of any such model while not even the columns are. */
  public static ModelSpec unknownSpec(Settings settings) {
    return new ModelSpec(
        ModelKind.MATRIX,
        MatrixSettings.role(settings),
        MatrixSettings.averages(settings) ? List.of(Mean.NAME) : null,
        null,
        Map.of(),
        MatrixMember.OUTPUTS);
  }

  public ModelSpec spec() {
    return new ModelSpec(
        ModelKind.MATRIX,
        role,
        MatrixSettings.averages(settings)
            ? List.of(Mean.NAME)
            : layout.hasNames() ? null : List.of(Cells.UNNAMED),
        layout.stages(),
        Map.of(),
        MatrixMember.OUTPUTS);
  }

  /**
   * Reads the table. A bad matrix among separate good ones is kept with its problem; any other is
   * refused.
   */
  public Model read(Table table, Monitor monitor) {
    FewWarnings warnings = new FewWarnings(monitor);
    List<Pieces> all = layout.read(table, warnings);
    if (all.isEmpty()) {
      throw new BadInputException("The table has no rows, so there is no matrix.");
    }
    warnOfPartsAsNames(all, warnings);
    SeasonColumn.check(settings, table, monitor);
    boolean separate = role == Role.BATCH && !MatrixSettings.averages(settings) && all.size() > 1;
    List<MatrixMember> members =
        inOrder(all.stream().map(pieces -> member(pieces, separate)).toList());
    boolean mayGoOn = separate && members.stream().anyMatch(member -> member.problem() == null);
    for (MatrixMember member : members) {
      if (member.problem() != null && !mayGoOn) {
        throw new BadInputException(prefix(member.name()) + member.problem());
      }
      if (member.problem() != null) {
        warnings.warn(
            prefix(member.name())
                + member.problem()
                + " This matrix cannot be used; the others can.");
      }
    }
    boolean named =
        !settings.get(MatrixSettings.OFFSPRING).isEmpty()
            || !settings.get(MatrixSettings.PARENTS).isEmpty();
    if (!named) {
      warnOfLostSplits(all, monitor);
    }
    for (Pieces pieces : all) {
      pieces.doubts().forEach(doubt -> warnings.warn(prefix(pieces.name()) + doubt));
    }
    for (MatrixMember member : members) {
      warnings.progress(1);
      if (member.problem() == null) {
        Plausibility.doubts(member, named, role == Role.SEASONS, () -> monitor.progress(1))
            .forEach(doubt -> warnings.warn(prefix(member.name()) + doubt));
      }
    }
    Model model =
        MatrixSettings.averages(settings)
            ? Model.of(Mean.of(members, monitor))
            : Model.of(role, members);
    warnings.finish("To see them, read fewer matrices at a time.");
    return model;
  }

  /** One warning stands for all, so that other warnings cannot crowd it out. */
  private void warnOfLostSplits(List<Pieces> all, Monitor monitor) {
    List<Pieces> unsplit = all.stream().filter(pieces -> pieces.whyUnsplit() != null).toList();
    if (!unsplit.isEmpty()) {
      List<String> others = unsplit.stream().skip(1).map(Pieces::name).toList();
      monitor.warn(
          prefix(unsplit.get(0).name())
              + unsplit.get(0).whyUnsplit()
              + (others.isEmpty()
                  ? ""
                  : " The split is also left out of " + Names.list(others) + "."));
    }
  }

  private String prefix(String name) {
    return layout.hasNames() ? "Matrix " + Names.quote(name) + ": " : "";
  }

  /**
   * @param separate whether a setting that does not fit this matrix may yet fit others
   */
  private MatrixMember member(Pieces pieces, boolean separate) {
    MatrixMember member = pieces.toMember(role == Role.SEASONS);
    try {
      return member.problem() == null ? withFertility(member) : member;
    } catch (BadSettingException problem) {
      if (!separate) {
        throw problem;
      }
      return MatrixMember.unusable(
          member.name(), member.states(), String.valueOf(problem.getMessage()));
    }
  }

  private static void warnOfPartsAsNames(List<Pieces> all, Monitor monitor) {
    List<String> names = all.stream().map(Pieces::name).toList();
    Set<@Nullable Part> parts = new HashSet<>();
    names.forEach(name -> parts.add(Part.named(name)));
    if (parts.contains(Part.U) && parts.contains(Part.F) && !parts.contains(null)) {
      monitor.warn(
          Names.list(names)
              + " are read as whole matrices. If they are the parts of one, choose their column as the part column.");
    }
  }

  private List<MatrixMember> inOrder(List<MatrixMember> members) {
    List<String> names = members.stream().map(MatrixMember::name).toList();
    List<String> order = new Spellings(names).of(settings.get(MatrixSettings.SEASONS));
    BadSettingException.check(
        MatrixSettings.SEASONS,
        () -> order.forEach(season -> Names.require("matrix", season, names)));
    List<String> left = names.stream().filter(name -> !order.contains(name)).toList();
    if (!order.isEmpty() && !left.isEmpty()) {
      throw new BadSettingException(
          MatrixSettings.SEASONS, "The list lacks " + Names.list(left) + ". List every season.");
    }
    return order.isEmpty()
        ? members
        : order.stream().map(season -> members.get(names.indexOf(season))).toList();
  }

  /** Splits a matrix by the stages that the user named, if any. */
  private MatrixMember withFertility(MatrixMember member) {
    Set<Integer> offspring = positions(MatrixSettings.OFFSPRING, member.states());
    Set<Integer> parents = positions(MatrixSettings.PARENTS, member.states());
    if (offspring.isEmpty() && parents.isEmpty()) {
      return member;
    }
    Set<Integer> born = offspring.isEmpty() ? Set.of(0) : offspring;
    return member.withSplit(
        MatrixMember.Split.of(
            member.matrix(),
            (from, to) -> born.contains(to) && (parents.isEmpty() || parents.contains(from))));
  }

  private Set<Integer> positions(Setting<List<String>> setting, List<String> stages) {
    List<String> named = new Spellings(stages).of(settings.get(setting));
    BadSettingException.check(setting, () -> Member.requireStates(named, stages));
    return named.stream().map(stages::indexOf).collect(Collectors.toSet());
  }
}
