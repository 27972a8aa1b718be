package org.popdyn.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Attachments;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Variants;
import org.popdyn.engine.language.term.Curve;

/**
 * The content of a Model port: one or more members, their role, and what is attached to them.
 *
 * @param uncertainty that of the parameters that a fit has estimated, and that were not set since
 */
public record Model(
    Role role,
    List<Member> members,
    List<Series> series,
    @Nullable Clock clock,
    @Nullable Uncertainty uncertainty) {
  public Model {
    members = List.copyOf(members);
    series = List.copyOf(series);
    if (members.isEmpty()) {
      throw new BadInputException("The model is empty: it has no matrix and no equations.");
    }
    Set<String> names = new HashSet<>();
    Member first = members.get(0);
    if (typical(members) instanceof EquationMember text && text.equations().calendar() != null) {
      clock = agreed(clock, Clock.of(text.equations().calendar()));
    }
    for (Member member : members) {
      if (!names.add(member.name())) {
        throw new BadInputException("Two matrices are named " + Names.quote(member.name()) + ".");
      }
      if (member.kind() != first.kind()) {
        throw new BadInputException("The members of a model must all be of one kind.");
      }
      if (role != Role.BATCH && !member.states().equals(first.states())) {
        throw new BadInputException(
            "Seasons and environments must have the same stages, but "
                + Member.contrast(first, member));
      }
    }
    uncertainty = uncertainty == null ? null : uncertainty.within(members);
  }

  /** A model whose parameters are all certain. */
  public Model(Role role, List<Member> members, List<Series> series, @Nullable Clock clock) {
    this(role, members, series, clock, null);
  }

  /** A model with one member and nothing attached. */
  public static Model of(Member member) {
    return of(Role.BATCH, List.of(member));
  }

  /** A model with nothing attached. */
  public static Model of(Role role, List<? extends Member> members) {
    return new Model(role, List.copyOf(members), List.of(), null);
  }

  /** The first member that can be used, if there is one, and else the first. */
  public Member typical() {
    return typical(members);
  }

  private static Member typical(List<Member> members) {
    return members.stream()
        .filter(each -> each.problem() == null)
        .findFirst()
        .orElse(members.get(0));
  }

  /** A model of this member alone, with the same series and calendar. */
  public Model only(Member member) {
    return new Model(Role.BATCH, List.of(member), series, clock, uncertainty);
  }

  /** The members as the seasons of one step. Refuses any that is no usable numeric matrix. */
  public List<MatrixMember> seasons() {
    for (Member member : members) {
      member.requireUsable();
      if (!(member instanceof MatrixMember)) {
        throw new BadInputException(
            "Only numeric matrices can be joined as seasons. In model text, use season lines.");
      }
    }
    return members.stream().map(MatrixMember.class::cast).toList();
  }

  public ModelKind kind() {
    return members.get(0).kind();
  }

  public List<String> memberNames() {
    return members.stream().map(Member::name).toList();
  }

  /** The member of this name; the message for an unknown name suggests the nearest. */
  public Member member(String name) {
    List<String> names = memberNames();
    Names.require("matrix", name, names);
    return members.get(names.indexOf(name));
  }

  /** The names of the input series that the text declares. */
  public List<String> inputs() {
    return members.stream()
        .filter(EquationMember.class::isInstance)
        .flatMap(member -> ((EquationMember) member).equations().inputs().stream())
        .distinct()
        .toList();
  }

  /** This model on a calendar, which model text then states. Refuses a second, different one. */
  public Model withClock(Clock given) {
    Clock agreed = agreed(clock, given);
    return new Model(role, members, series, agreed, uncertainty)
        .map(
            member ->
                member instanceof EquationMember text && text.equations().calendar() == null
                    ? text.withLines(agreed.statement())
                    : member);
  }

  /** This model with a series for an input or a state's history, in place of any earlier one. */
  public Model withSeries(Series added) {
    if (!(typical() instanceof EquationMember text)) {
      throw new BadInputException("A numeric matrix has no inputs and no history.");
    }
    if (added.use() == Series.Use.HISTORY) {
      Member.requireStates(List.of(added.name()), text.states());
    } else if (!inputs().contains(added.name())) {
      throw new BadInputException(
          "The model has no input "
              + Names.quote(added.name())
              + "."
              + (inputs().isEmpty()
                  ? " Declare one in its text, as in: input rain"
                  : Names.suggest(added.name(), inputs())));
    }
    added.requireSound();
    Stream<Series> others = series.stream().filter(each -> !each.name().equals(added.name()));
    return new Model(
        role, members, Stream.concat(others, Stream.of(added)).toList(), clock, uncertainty);
  }

  /**
   * The equations of the first usable member, which must be model text, with the series bound in.
   * Refuses an input that has none.
   */
  public Equations equations() {
    return equations((EquationMember) typical());
  }

  /** The same for any of the members. */
  public Equations equations(EquationMember text) {
    Attachments tables = attachments(text);
    return series.isEmpty() ? text.equations() : Equations.parse(text.text(), tables);
  }

  /** The same for any values of the member's parameters. */
  public Variants variants(EquationMember text) {
    return new Variants(text.text(), attachments(text));
  }

  /** The series as the curves that a member is read with. Refuses an input that has none. */
  public Attachments attachments(EquationMember text) {
    Map<String, Curve> curves = new HashMap<>();
    Map<String, Curve> histories = new HashMap<>();
    for (Series each : series) {
      Curve curve = each.curve(clock, kind().movesInSteps());
      (each.use() == Series.Use.HISTORY ? histories : curves).put(each.name(), curve);
    }
    for (String input : text.equations().inputs()) {
      if (!curves.containsKey(input)) {
        throw new BadInputException(Attachments.NONE.input().apply(input).complaint(Double.NaN));
      }
    }
    return new Attachments(name -> requireNonNull(curves.get(name)), histories);
  }

  private static Clock agreed(@Nullable Clock present, Clock given) {
    if (present != null && !present.equals(given)) {
      throw new BadInputException(
          "A model has one calendar, and this one cannot have both '"
              + present.statement()
              + "' and '"
              + given.statement()
              + "'.");
    }
    return given;
  }

  /** This model with each member changed in the same way. */
  public Model map(UnaryOperator<Member> change) {
    return new Model(role, members.stream().map(change).toList(), series, clock, uncertainty);
  }

  /** This model with another uncertainty, or none. */
  public Model withUncertainty(@Nullable Uncertainty other) {
    return new Model(role, members, series, clock, other);
  }
}
