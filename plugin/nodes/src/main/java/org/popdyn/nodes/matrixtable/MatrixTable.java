package org.popdyn.nodes.matrixtable;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;
import org.popdyn.nodes.port.ModelSpec;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The model that a table of matrices stands for, under Matrix Model's settings. */
public final class MatrixTable {
  private static final int MOST_WARNINGS = 8;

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
        null,
        null,
        Map.of(),
        MatrixMember.OUTPUTS);
  }

  public ModelSpec spec() {
    return new ModelSpec(
        ModelKind.MATRIX,
        role,
        layout.hasNames() ? null : List.of(Cells.UNNAMED),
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
    List<MatrixMember> members = layout.read(table, warnings);
    if (members.isEmpty()) {
      throw new BadInputException("The table has no rows, so there is no matrix.");
    }
    members = inOrder(members);
    boolean mayGoOn =
        role == Role.BATCH && members.stream().anyMatch(member -> member.problem() == null);
    List<MatrixMember> finished = new ArrayList<>();
    for (MatrixMember member : members) {
      String prefix = layout.hasNames() ? "Matrix " + Names.quote(member.name()) + ": " : "";
      if (member.problem() == null) {
        MatrixMember split = withFertility(member);
        Plausibility.doubt(split).ifPresent(doubt -> warnings.warn(prefix + doubt));
        finished.add(split);
      } else if (mayGoOn) {
        warnings.warn(prefix + member.problem() + " This matrix cannot be used; the others can.");
        finished.add(member);
      } else {
        throw new BadInputException(prefix + member.problem());
      }
    }
    warnings.finish();
    return Model.of(role, finished);
  }

  private List<MatrixMember> inOrder(List<MatrixMember> members) {
    List<String> order = settings.get(MatrixSettings.SEASONS);
    List<String> names = members.stream().map(MatrixMember::name).toList();
    for (String season : order) {
      if (!names.contains(season)) {
        throw new BadSettingException(
            MatrixSettings.SEASONS,
            "There is no matrix " + Names.quote(season) + "." + Names.suggest(season, names));
      }
    }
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
    SparseMatrix whole = member.matrix();
    Function<Boolean, SparseMatrix> part =
        fertility ->
            SparseMatrix.of(
                whole.size(),
                cells ->
                    whole.forEach(
                        (from, to, rate) -> {
                          boolean breeds =
                              born.contains(to) && (parents.isEmpty() || parents.contains(from));
                          cells.visit(from, to, breeds == fertility ? rate : 0);
                        }));
    return member.withSplit(
        new MatrixMember.Split(
            part.apply(false), part.apply(true), SparseMatrix.of(whole.size(), cells -> {})));
  }

  private Set<Integer> positions(Setting<List<String>> setting, List<String> stages) {
    BadSettingException.check(setting, () -> Member.requireStates(settings.get(setting), stages));
    return settings.get(setting).stream().map(stages::indexOf).collect(Collectors.toSet());
  }

  /**
   * Passes on the first few different warnings and counts the rest, so that a large batch stays
   * readable.
   */
  private static final class FewWarnings implements Monitor {
    private final Monitor monitor;
    private final Set<String> warnings = new LinkedHashSet<>();

    FewWarnings(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void progress(double fraction) {
      monitor.progress(fraction);
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    void finish() {
      warnings.stream().limit(MOST_WARNINGS).forEach(monitor::warn);
      if (warnings.size() > MOST_WARNINGS) {
        monitor.warn(
            "There are "
                + (warnings.size() - MOST_WARNINGS)
                + " more such warnings. To see them, read fewer matrices at a time.");
      }
    }
  }
}
