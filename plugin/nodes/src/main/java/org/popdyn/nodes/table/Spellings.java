package org.popdyn.nodes.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Typography;

/** Some names, and the other ways in which people and programs write them. */
public final class Spellings {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\h_.\\p{Pd}]+");
  private static final Pattern IDLE_POINT = Pattern.compile("(?<!\\d)\\.|\\.(?!\\d)");
  private static final Pattern PREFIX_OF_R = Pattern.compile("^x(?=\\d)");

  /**
   * Longer text is no name, and sorting its accents would take time by the square of their number.
   */
  private static final int LONGEST = 1000;

  private final Set<String> names;
  private final Collection<String> others;
  private final Map<String, List<String>> byKey = new HashMap<>();

  public Spellings(Collection<String> names) {
    this(names, Set.of());
  }

  /** {@code others} mean something else as they stand, and so are no spellings of these names. */
  public Spellings(Collection<String> names, Collection<String> others) {
    this.names = new HashSet<>(names);
    this.others = others;
  }

  /**
   * What all spellings of a name share. Letter case, accents, spaces and punctuation do not count,
   * except between digits, nor does the X that R puts before a digit.
   */
  public static String key(String name) {
    if (name.length() > LONGEST) {
      return name;
    }
    double number = Numbers.parse(name);
    if (!Double.isNaN(number)) {
      return Numbers.exact(number);
    }
    String letters =
        ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    String words =
        PUNCTUATION
            .matcher(letters.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT))
            .replaceAll(".");
    return PREFIX_OF_R.matcher(IDLE_POINT.matcher(words).replaceAll("")).replaceFirst("");
  }

  /**
   * The one name that the text can mean; or the text itself, if there is none or there are several.
   */
  public String of(String text) {
    if (names.contains(text)
        || others.contains(text)
        || text.isBlank()
        || text.length() > LONGEST) {
      return text;
    }
    if (byKey.isEmpty()) {
      names.forEach(
          name -> byKey.computeIfAbsent(key(name), unused -> new ArrayList<>()).add(name));
    }
    List<String> alike = byKey.getOrDefault(key(text), List.of());
    if (alike.size() == 1) {
      return alike.get(0);
    }
    return Typography.known(text, alike.isEmpty() ? names : alike);
  }

  public List<String> of(List<String> texts) {
    return texts.stream().map(this::of).toList();
  }

  /** The columns with their headings so spelled, unless two would then be the same. */
  public TableSpec of(TableSpec spec) {
    List<String> headings = of(spec.names());
    return Set.copyOf(headings).size() < headings.size()
        ? spec
        : new TableSpec(
            IntStream.range(0, spec.size())
                .mapToObj(i -> new Column(headings.get(i), spec.column(i).type()))
                .toList());
  }
}
