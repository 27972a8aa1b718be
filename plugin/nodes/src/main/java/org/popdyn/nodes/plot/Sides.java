package org.popdyn.nodes.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.nodes.plot.Structure.Population;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.setting.BadSettingException;

/** Shares out populations, or the classes of one, between the left and the right of a pyramid. */
final class Sides {
  private static final String SEX = "(?<sex>(?i:females?|males?|[fm]))";

  /** As in female_adult, f1 or Fj; and as in adult_male or J1F. */
  private static final List<Pattern> MARKED =
      List.of(
          Pattern.compile(
              SEX
                  + "(?:[ _.-]|(?=\\d)|(?<=\\p{Ll})(?=\\p{Lu})|(?<=^[FM])(?=\\p{Ll}\\d*$))(?<rest>.+)"),
          Pattern.compile("(?<rest>.+?)(?:[ _.-]|(?<=\\d)|(?<=\\p{Ll})(?=\\p{Lu}))" + SEX));

  private record Sexed(boolean female, String rest) {}

  private Sides() {}

  /** Whether there are just two populations, named as the sexes are. */
  static boolean areSexes(Structure structure) {
    List<String> names = structure.populations().stream().map(Population::name).toList();
    return names.size() == 2 && names.stream().allMatch(name -> name.matches(SEX));
  }

  /** The position of the population that a name means, as F does females; or -1. */
  static int population(String name, List<String> populations) {
    int found = Pools.namesake(name, populations);
    if (found >= 0 || !name.matches(SEX)) {
      return found;
    }
    return IntStream.range(0, populations.size())
        .filter(
            i ->
                populations.get(i).matches(SEX)
                    && populations.get(i).regionMatches(true, 0, name, 0, 1))
        .findFirst()
        .orElse(-1);
  }

  /** The structure with one population, or with two, of which the left is first. */
  static Structure of(Structure all, List<String> opposite) {
    List<Population> populations = all.populations();
    if (populations.get(0).name().isEmpty()) {
      return ofClasses(all, opposite);
    }
    List<String> names = populations.stream().map(Population::name).toList();
    if (populations.size() > 2) {
      throw new BadSettingException(
          AgeSettings.COLUMNS,
          "A pyramid has two sides, so choose one or two of " + Names.list(names) + ".");
    }
    checkOpposite(names, opposite);
    List<Population> ordered =
        populations.stream()
            .sorted(Comparator.comparing(p -> opposite.contains(p.name())))
            .toList();
    return new Structure(all.timeline(), all.axis(), all.places(), ordered, all.quantity());
  }

  private static void checkOpposite(List<String> names, List<String> opposite) {
    if (!names.containsAll(opposite) || opposite.containsAll(names)) {
      throw new BadSettingException(
          AgeSettings.OPPOSITE,
          "Choose some of " + Names.list(names) + ", and leave the others for the left side.");
    }
  }

  private static Structure ofClasses(Structure all, List<String> opposite) {
    List<String> names = all.axis().names();
    checkOpposite(names, opposite);
    boolean marked = names.stream().allMatch(name -> sexed(name) != null);
    List<String> right =
        opposite.isEmpty() && marked
            ? names.stream().filter(name -> !isFemale(name)).toList()
            : opposite;
    List<String> left = names.stream().filter(name -> !right.contains(name)).toList();
    if (left.isEmpty() || right.isEmpty()) {
      return all;
    }
    boolean sexes =
        marked
            && isOneSex(left)
            && isOneSex(right)
            && isFemale(left.get(0)) != isFemale(right.get(0));
    List<String> rests = sexes ? names.stream().map(Sides::rest).distinct().toList() : names;
    boolean common = rests.size() < names.size();
    if (common && hasOneForEach(left) && hasOneForEach(right)) {
      return split(all, rests, List.of(bySex(all, rests, left), bySex(all, rests, right)));
    }
    // Without a class in common, M and F may as well stand for mature and fledgling.
    if (opposite.isEmpty() && (left.size() != right.size() || !common)) {
      return all;
    }
    if (left.size() != right.size()) {
      throw new BadSettingException(
          AgeSettings.OPPOSITE,
          "Classes are set back to back in their order, so both sides need as many. The left has "
              + Names.list(left)
              + ", and the right "
              + Names.list(right)
              + ".");
    }
    List<String> rows =
        IntStream.range(0, left.size()).mapToObj(i -> left.get(i) + " | " + right.get(i)).toList();
    return split(
        all,
        rows,
        Stream.of(left, right)
            .map(own -> side(all, sexes ? sex(own) : String.join(", ", own), own))
            .toList());
  }

  private static String sex(List<String> classes) {
    return isFemale(classes.get(0)) ? "females" : "males";
  }

  private static Structure split(Structure all, List<String> rows, List<Population> sides) {
    return Structure.ofClasses(
        all.timeline(), Axis.ofClasses(all.axis().label(), rows), sides, all.quantity());
  }

  private static Population bySex(Structure all, List<String> rows, List<String> own) {
    List<String> rests = own.stream().map(Sides::rest).toList();
    List<String> inRows =
        rows.stream().map(row -> rests.contains(row) ? own.get(rests.indexOf(row)) : "").toList();
    return side(all, sex(own), inRows);
  }

  /** A row whose class has no name is empty on this side. */
  private static Population side(Structure all, String name, List<String> classes) {
    int[] sources = classes.stream().mapToInt(all.axis().names()::indexOf).toArray();
    double[] from = all.populations().get(0).values();
    double[] values = new double[all.timeline().size() * sources.length];
    for (int i = 0; i < values.length; i++) {
      int source = sources[i % sources.length];
      values[i] = source < 0 ? 0 : from[i / sources.length * all.places().length + source];
    }
    return new Population(name, values);
  }

  private static boolean isOneSex(List<String> names) {
    return names.stream().map(Sides::isFemale).distinct().count() == 1;
  }

  /** Whether the classes differ in more than how they spell the sex, as f1 and F1 do not. */
  private static boolean hasOneForEach(List<String> names) {
    return names.stream().map(Sides::rest).distinct().count() == names.size();
  }

  private static boolean isFemale(String name) {
    return Objects.requireNonNull(sexed(name)).female();
  }

  private static String rest(String name) {
    return Objects.requireNonNull(sexed(name)).rest();
  }

  private static @Nullable Sexed sexed(String name) {
    for (Pattern form : MARKED) {
      Matcher parts = form.matcher(name);
      if (parts.matches()) {
        return new Sexed(
            Character.toLowerCase(parts.group("sex").charAt(0)) == 'f', parts.group("rest"));
      }
    }
    return null;
  }
}
