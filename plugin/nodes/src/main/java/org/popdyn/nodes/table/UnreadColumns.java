package org.popdyn.nodes.table;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;

/** Finds the columns that a reader passes over, as it does one with a slip in its heading. */
public final class UnreadColumns {
  /** Headings of what is there for people only. R's row numbers have none. */
  private static final Set<String> REMARKS =
      Set.of("", "note", "notes", "comment", "comments", "remark", "remarks");

  private UnreadColumns() {}

  /** The names of the columns that are at none of these positions, and are no remarks. */
  public static List<String> of(TableSpec spec, Collection<Integer> read) {
    return IntStream.range(0, spec.size())
        .filter(column -> !read.contains(column))
        .mapToObj(column -> spec.column(column).name())
        .filter(name -> !isRemark(name))
        .toList();
  }

  /** Whether a heading is that of a column for people only. */
  public static boolean isRemark(String heading) {
    return REMARKS.contains(TableSpec.plain(heading));
  }

  /** Warns of them, if there are any, with advice on how to have them read. */
  public static void warn(
      String table, TableSpec spec, Collection<Integer> read, String advice, Monitor monitor) {
    List<String> unread = of(spec, read);
    if (!unread.isEmpty()) {
      monitor.warn(
          "Nothing is read from " + Names.list(unread) + " in the " + table + " table. " + advice);
    }
  }
}
