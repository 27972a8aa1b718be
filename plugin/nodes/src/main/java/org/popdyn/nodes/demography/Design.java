package org.popdyn.nodes.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Coordinates;
import org.popdyn.engine.demography.Response;

/** The effects that a life table response experiment asks for, among matrices with these names. */
record Design(List<String> names) {
  /** Joins the values of several columns in the name of a matrix. */
  private static final String JOINT = "/";

  /** A row of the summary, which is worked out by cell and by parameter alike. */
  record Effect(String name, Function<Coordinates, Response> response) {}

  /** Each matrix against the first. */
  List<Effect> againstFirst() {
    return all().stream()
        .skip(1)
        .map(each -> fixed(names.get(each), List.of(each), List.of(0)))
        .toList();
  }

  List<Effect> againstMean() {
    return all().stream().map(each -> fixed(names.get(each), List.of(each), all())).toList();
  }

  List<Effect> random() {
    return List.of(new Effect("all", Response::random));
  }

  /** The main effects of both parts of the names, and their interactions (Caswell 2001, 10.1.2). */
  List<Effect> factorial() {
    for (String name : names) {
      if (!name.contains(JOINT)) {
        throw new BadInputException(
            "A factorial design needs matrices named by two columns, as in 'north/1998', and "
                + Names.quote(name)
                + " is not. Choose two columns where the matrices are made.");
      }
    }
    List<String> firsts = names.stream().map(Design::first).distinct().toList();
    List<String> seconds = names.stream().map(Design::second).distinct().toList();
    List<Effect> effects = new ArrayList<>();
    firsts.forEach(level -> effects.add(main(level + JOINT + "*", Design::first, level)));
    seconds.forEach(level -> effects.add(main("*" + JOINT + level, Design::second, level)));
    for (String first : firsts) {
      for (String second : seconds) {
        effects.add(interaction(first, second));
      }
    }
    return effects;
  }

  private Effect interaction(String first, String second) {
    String name = first + JOINT + second;
    if (!names.contains(name)) {
      throw new BadInputException(
          "A factorial design needs a sound matrix for every combination, and there is none for "
              + Names.quote(name)
              + ". Leave out "
              + Names.quote(first)
              + " or "
              + Names.quote(second)
              + ", or compare each matrix with the mean.");
    }
    Effect whole = fixed(name, List.of(names.indexOf(name)), all());
    Effect row = main(name, Design::first, first);
    Effect column = main(name, Design::second, second);
    return new Effect(
        name,
        space ->
            whole
                .response()
                .apply(space)
                .without(row.response().apply(space))
                .without(column.response().apply(space)));
  }

  private Effect main(String name, UnaryOperator<String> part, String level) {
    return fixed(
        name,
        all().stream().filter(each -> part.apply(names.get(each)).equals(level)).toList(),
        all());
  }

  private static Effect fixed(String name, List<Integer> treated, List<Integer> reference) {
    return new Effect(name, space -> Response.fixed(space, treated, reference));
  }

  private List<Integer> all() {
    return IntStream.range(0, names.size()).boxed().toList();
  }

  private static String first(String name) {
    return name.substring(0, name.lastIndexOf(JOINT));
  }

  private static String second(String name) {
    return name.substring(name.lastIndexOf(JOINT) + 1);
  }
}
