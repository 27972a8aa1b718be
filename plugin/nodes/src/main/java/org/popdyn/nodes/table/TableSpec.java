package org.popdyn.nodes.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/** The columns of a table. No two have the same name. */
public record TableSpec(List<Column> columns) {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\h_.-]");

  public TableSpec {
    columns = List.copyOf(columns);
    Set<String> seen = new HashSet<>();
    for (Column column : columns) {
      if (!seen.add(column.name())) {
        throw new BadInputException(
            "Two columns are named " + Names.quote(column.name()) + ". Rename one of them.");
      }
    }
  }

  public int size() {
    return columns.size();
  }

  public Column column(int index) {
    return columns.get(index);
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /**
   * The position of the column that the user chose, in any spelling; an unknown name is refused.
   */
  public int require(String name) {
    int index = names().indexOf(name);
    index = index < 0 ? names().indexOf(new Spellings(names()).of(name)) : index;
    if (index < 0) {
      throw new BadInputException(
          "The table has no column " + Names.quote(name) + "." + Names.suggest(name, names()));
    }
    return index;
  }

  /**
   * The position of the column that goes by the first of these usual names, or -1. Letter case,
   * spaces and punctuation do not count, so "From stage" goes by {@code from_stage}.
   */
  public int guess(String... usualNames) {
    List<String> plainNames = names().stream().map(TableSpec::plain).toList();
    for (String usual : usualNames) {
      int index = plainNames.indexOf(plain(usual));
      if (index >= 0) {
        return index;
      }
    }
    return -1;
  }

  /** A name without its letter case, spaces and punctuation. */
  public static String plain(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The same, with the forms of one character that Unicode has made alike. */
  public static String folded(String name) {
    return plain(Normalizer.normalize(name, Normalizer.Form.NFKC));
  }
}
