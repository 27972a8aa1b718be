package org.popdyn.nodes.setting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.popdyn.engine.BadInputException;

/**
 * Lists as text. Commas, semicolons or line ends separate the items. Text in double quotes is taken
 * as it stands, and a double quote inside it is written twice.
 */
public final class Items {
  private static final String SEPARATORS = ",;\r\n";

  private Items() {}

  /** The items without their quotes. A gap between two commas is refused; blank lines are not. */
  public static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      quoted ^= c == '"';
      if (!quoted && SEPARATORS.indexOf(c) >= 0) {
        String item = text.substring(start, i).strip();
        if (!item.isEmpty()) {
          items.add(unquote(item));
        } else if (c == ',' || c == ';') {
          throw new BadInputException("Item " + (items.size() + 1) + " of the list is empty.");
        }
        start = i + 1;
      }
    }
    if (quoted) {
      throw new BadInputException("A double quote is opened and not closed.");
    }
    return List.copyOf(items);
  }

  /** Text that {@link #split} takes apart into these items. */
  public static String join(Collection<String> items) {
    return items.stream().map(Items::quote).collect(Collectors.joining(", "));
  }

  private static String quote(String item) {
    boolean plain =
        !item.isEmpty()
            && item.equals(item.strip())
            && item.chars().noneMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0);
    return plain ? item : '"' + item.replace("\"", "\"\"") + '"';
  }

  private static String unquote(String item) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < item.length(); i++) {
      char c = item.charAt(i);
      if (c != '"') {
        plain.append(c);
      } else if (quoted && item.startsWith("\"\"", i)) {
        plain.append(c);
        i++;
      } else {
        quoted = !quoted;
      }
    }
    return plain.toString();
  }
}
