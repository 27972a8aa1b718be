package org.popdyn.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names in messages: quoting, listing, and suggesting the one that was probably meant. */
public final class Names {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_SHOWN = 60;

  private Names() {}

  /** The name in single quotes, cut short if it is very long. */
  public static String quote(String name) {
    boolean cut = name.length() > LONGEST_SHOWN;
    return "'" + (cut ? name.substring(0, LONGEST_SHOWN) + "..." : name) + "'";
  }

  /** The first few names, quoted and separated by commas. */
  public static String list(Collection<String> names) {
    String shown =
        names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? shown + " and " + rest + " more" : shown;
  }

  /** A sentence with a leading space that suggests the nearest name, or else lists the choices. */
  public static String suggest(String unknown, Collection<String> known) {
    return nearest(unknown, known)
        .map(name -> " Did you mean " + quote(name) + "?")
        .orElseGet(() -> known.isEmpty() ? "" : " Choose from " + list(known) + ".");
  }

  /** Refuses a name that is not among those known. {@code what} is its kind, such as "stage". */
  public static void require(String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new BadInputException(
          "There is no " + what + " " + quote(name) + "." + suggest(name, known));
    }
  }

  /** Whether every name is a number. */
  public static boolean areNumbers(Collection<String> names) {
    return names.stream().noneMatch(name -> Double.isNaN(Numbers.parse(name)));
  }

  /** The names by size if all are numbers, and otherwise as they are. */
  public static List<String> bySizeIfNumbers(Collection<String> names) {
    return areNumbers(names)
        ? names.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList()
        : List.copyOf(names);
  }

  /** The known name that is at most a few slips of the finger away, if there is one. */
  public static Optional<String> nearest(String unknown, Collection<String> known) {
    if (unknown.length() > LONGEST_SHOWN) {
      return Optional.empty();
    }
    String wanted = unknown.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = Math.min(wanted.length(), 2 + wanted.length() / 5);
    for (String name : known) {
      if (Math.abs(name.length() - wanted.length()) < bound) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          best = name;
          bound = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance in which exchanging two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
