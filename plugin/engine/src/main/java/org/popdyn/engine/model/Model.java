package org.popdyn.engine.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;

/** The content of a Model port: one or more members, their role, and what is attached to them. */
public record Model(Role role, List<Member> members, List<Series> series, @Nullable Clock clock) {
  public Model {
    members = List.copyOf(members);
    series = List.copyOf(series);
    if (members.isEmpty()) {
      throw new BadInputException("The model is empty: it has no matrix and no equations.");
    }
    Set<String> names = new HashSet<>();
    Member first = members.get(0);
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
                + Names.quote(first.name())
                + " has "
                + Names.list(first.states())
                + " and "
                + Names.quote(member.name())
                + " has "
                + Names.list(member.states())
                + ".");
      }
    }
  }

  /** A model with one member and nothing attached. */
  public static Model of(Member member) {
    return of(Role.BATCH, List.of(member));
  }

  /** A model with nothing attached. */
  public static Model of(Role role, List<? extends Member> members) {
    return new Model(role, List.copyOf(members), List.of(), null);
  }

  public ModelKind kind() {
    return members.get(0).kind();
  }

  public List<String> memberNames() {
    return members.stream().map(Member::name).toList();
  }

  /** The member of this name; the message for an unknown name suggests the nearest. */
  public Member member(String name) {
    int index = memberNames().indexOf(name);
    if (index < 0) {
      throw new BadInputException(
          "There is no matrix " + Names.quote(name) + "." + Names.suggest(name, memberNames()));
    }
    return members.get(index);
  }

  /** This model with each member changed in the same way. */
  public Model map(UnaryOperator<Member> change) {
    return new Model(role, members.stream().map(change).toList(), series, clock);
  }
}
