package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.engine.model.SparseMatrix;

/** Turns a model into life cycles: one for each member, or one for all if they are seasons. */
public final class LifeCycles {
  /** The name of the life cycle that several matrices make as seasons. */
  public static final String ALL_SEASONS = "all seasons";

  private LifeCycles() {}

  /** The life cycles at zero density, at the model's start. */
  public static List<LifeCycle> of(Model model) {
    return of(model, Point.DEFAULT);
  }

  /** The life cycles at a point. One that cannot be analysed keeps its place, with its problem. */
  public static List<LifeCycle> of(Model model, Point point) {
    requireStages(model.kind());
    if (model.role() == Role.SEASONS && model.members().size() > 1) {
      return List.of(numeric(ALL_SEASONS, model.members()));
    }
    return model.members().stream().map(member -> of(model, member, point)).toList();
  }

  /** The life cycle of one member, or of a changed copy of one, with the model's series. */
  public static LifeCycle of(Model model, Member member, Point point) {
    if (!(member instanceof EquationMember text)) {
      return numeric(member.name(), List.of(member));
    }
    try {
      return new RateFormulas(model.only(text).equations(), point).lifeCycle(text.name());
    } catch (BadInputException e) {
      return LifeCycle.unusable(text.name(), text.states(), String.valueOf(e.getMessage()));
    }
  }

  /** The life cycle of a stage model at zero density. Refuses one that has none. */
  public static LifeCycle of(Equations equations) {
    return of(equations, Point.DEFAULT);
  }

  /** The same at a point. */
  public static LifeCycle of(Equations equations, Point point) {
    return new RateFormulas(equations, point).lifeCycle("");
  }

  /** Refuses a kind of model that has no projection matrix. */
  public static void requireStages(ModelKind kind) {
    if (kind == ModelKind.AGE) {
      throw new BadInputException(
          "The model has continuous age, so it has no projection matrix. First convert it into a Leslie matrix (leslie-model). Its R0, growth rate and stable ages also come from Age-Structured Solver (solve-age).");
    }
    if (kind != ModelKind.MATRIX) {
      throw new BadInputException(
          "The model is "
              + kind.phrase()
              + ", so it has no projection matrix."
              + (kind == ModelKind.MAP
                  ? " Write it with stages, and survive and breed lines."
                  : " Use a matrix, a life table, a census or a model with stages."));
    }
  }

  private static LifeCycle numeric(String name, List<Member> members) {
    List<String> stages = members.get(0).states();
    List<Transitions> seasons = new ArrayList<>();
    boolean guessed = false;
    String splitProblem = null;
    for (Member member : members) {
      if (!(member instanceof MatrixMember matrix)) {
        throw new BadInputException(
            "Only numeric matrices can be joined as seasons. In model text, use season lines.");
      }
      if (matrix.problem() != null) {
        return LifeCycle.unusable(name, stages, matrix.problem());
      }
      seasons.add(transitions(members.size() > 1 ? matrix.name() : "", matrix));
      guessed |= matrix.split() == null;
      splitProblem = splitProblem == null ? matrix.disagreement().orElse(null) : splitProblem;
    }
    LifeCycle.Basis basis = new LifeCycle.Basis(null, guessed, splitProblem, List.of());
    return LifeCycle.of(
        name, stages, seasons, basis, ((MatrixMember) members.get(0)).start(), null);
  }

  /** A is authoritative, so each of its cells is divided in the proportion of its parts. */
  private static Transitions transitions(String name, MatrixMember member) {
    SparseMatrix whole = member.matrix();
    MatrixMember.Split split = member.parts();
    return new Transitions(name, whole, part(whole, split, false), part(whole, split, true));
  }

  private static SparseMatrix part(SparseMatrix whole, MatrixMember.Split split, boolean births) {
    return SparseMatrix.of(
        whole.size(),
        cells ->
            whole.forEach(
                (from, to, rate) -> {
                  double born = split.fertility().rate(from, to) + split.cloning().rate(from, to);
                  double alive = split.survival().rate(from, to);
                  double own = births ? born : alive;
                  cells.visit(from, to, own == 0 ? 0 : own * (rate / (born + alive)));
                }));
  }
}
