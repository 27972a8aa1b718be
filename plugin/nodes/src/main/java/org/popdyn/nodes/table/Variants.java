package org.popdyn.nodes.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/** Finds the names in a table that are other spellings of one another. */
final class Variants {
  private final Table table;
  private final List<Integer> columns;
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  /** The most frequent spelling of each name that has several. */
  private final Map<String, String> usual = new LinkedHashMap<>();

  private Variants(Table table, List<Integer> columns) {
    this.table = table;
    this.columns = columns;
  }

  /**
   * The usual spelling of each name that has several, of which it warns.
   *
   * @param columns one column of names, or the origins and the targets of links
   * @param record the other columns that tell one row from any other; none if rows may be alike
   */
  static Map<String, String> in(
      Table table, List<Integer> columns, List<Integer> record, Monitor monitor) {
    Variants variants = new Variants(table, columns);
    variants.find();
    if (!variants.usual.isEmpty() && (columns.size() > 1 || !record.isEmpty())) {
      variants.keepApart(record);
    }
    variants.usual.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    if (!variants.usual.isEmpty()) {
      monitor.warn(
          "Names that are spelled nearly alike are read as one: %s as %s. If they differ, rename them."
              .formatted(Names.list(variants.usual.keySet()), Names.list(variants.usual.values())));
    }
    return variants.usual;
  }

  private void find() {
    Set<String> leading = new HashSet<>();
    table.forEachRow(
        row -> {
          columns.forEach(column -> counts.merge(name(row, column), 1, Integer::sum));
          leading.add(name(row, columns.get(0)));
        });
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String name : counts.keySet()) {
      // A single letter, as in F1, is a code whose case means something, as does a sign after it.
      String key = Spellings.key(name);
      if (key.length() > 1 && !CellText.isDash(name.substring(name.length() - 1))) {
        int[] letters = name.codePoints().filter(Character::isLetter).limit(2).toArray();
        boolean capital = letters.length == 1 && Character.isUpperCase(letters[0]);
        alike
            .computeIfAbsent(
                capital ? key.toUpperCase(Locale.ROOT) : key, unused -> new ArrayList<>())
            .add(name);
      }
    }
    Comparator<String> weight =
        Comparator.<String, Boolean>comparing(leading::contains)
            .thenComparing(name -> counts.getOrDefault(name, 0));
    for (List<String> spellings : alike.values()) {
      if (spellings.size() > 1) {
        String best = Collections.max(spellings, weight);
        spellings.forEach(name -> usual.put(name, best));
      }
    }
  }

  /**
   * The genotypes AA and Aa are two stages. That shows in rows that would become one, or in each
   * being both reached from other stages and left for them.
   */
  private void keepApart(List<Integer> record) {
    Map<List<String>, List<String>> seen = new HashMap<>();
    Set<String> apart = new HashSet<>();
    Set<String> origins = new HashSet<>();
    Set<String> targets = new HashSet<>();
    table.forEachRow(
        row -> {
          List<String> names = columns.stream().map(column -> name(row, column)).toList();
          if (names.stream().noneMatch(usual::containsKey)) {
            return;
          }
          List<String> key =
              new ArrayList<>(names.stream().map(name -> usual.getOrDefault(name, name)).toList());
          record.forEach(column -> key.add(Spellings.key(name(row, column))));
          List<String> earlier = seen.computeIfAbsent(key, unused -> names);
          IntStream.range(0, names.size())
              .filter(i -> !earlier.get(i).equals(names.get(i)))
              .forEach(i -> apart.add(key.get(i)));
          if (names.size() > 1 && !names.get(0).equals(names.get(1))) {
            origins.add(names.get(0));
            targets.add(names.get(1));
          }
        });
    Set<String> whole = new HashSet<>();
    usual.forEach(
        (name, best) -> {
          if (origins.contains(name) && targets.contains(name) && !whole.add(best)) {
            apart.add(best);
          }
        });
    usual.values().removeIf(apart::contains);
  }

  private static String name(Row row, int column) {
    return requireNonNullElse(row.text(column), "").strip();
  }
}
