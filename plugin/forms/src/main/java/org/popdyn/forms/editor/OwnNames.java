package org.popdyn.forms.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.language.Spelling;
import org.popdyn.nodes.setting.Pick;

/**
 * Finds the names that a text defines. It goes line by line, because a text being typed has faults.
 */
final class OwnNames {
  private static final Pattern STATE =
      Pattern.compile("\\h*+(" + Spelling.NAME + ")\\h*+['\u2032\u2019]");
  private static final Pattern STATEMENT = Pattern.compile("\\h*+([a-z]++)\\h++(?=[\\p{L}_`])");
  private static final Pattern FIRST_NAME = Pattern.compile("\\s*+(" + Spelling.NAME + ")");
  private static final int LONGEST_NOTE = 30;
  private static final Map<String, String> KINDS =
      Map.of(
          "param",
          "parameter",
          "let",
          "expression",
          "output",
          "output",
          "input",
          "input series",
          "next",
          "state",
          "stages",
          "stage",
          "tally",
          "tally",
          "season",
          "season",
          "population",
          "population",
          "size",
          "size");

  private OwnNames() {}

  /** The names as they are read, without backticks. A parameter's note is its definition. */
  static List<Pick> in(String text) {
    Map<String, Pick> names = new LinkedHashMap<>();
    String continued = "";
    for (String line : text.lines().map(OwnNames::withoutComment).toList()) {
      Matcher state = STATE.matcher(line);
      Matcher statement = STATEMENT.matcher(line);
      String keyword = continued;
      int start = 0;
      if (state.lookingAt()) {
        add(names, state.group(1), "state");
        keyword = "";
      } else if (continued.isEmpty() && statement.lookingAt()) {
        keyword = statement.group(1);
        start = statement.end();
      }
      if (KINDS.containsKey(keyword)) {
        addItems(names, line.substring(start), keyword);
      }
      continued = line.stripTrailing().endsWith(",") ? keyword : "";
    }
    return List.copyOf(names.values());
  }

  static String withoutComment(String line) {
    int sign = Spelling.masked(line).indexOf('#');
    return sign < 0 ? line : line.substring(0, sign);
  }

  /** The items are separated by the commas that stand outside brackets. */
  private static void addItems(Map<String, Pick> names, String items, String keyword) {
    String masked = Spelling.masked(items) + ",";
    int depth = 0;
    int start = 0;
    for (int i = 0; i < masked.length(); i++) {
      char c = masked.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if ((c == ',' && depth == 0) || i == items.length()) {
        Matcher name = FIRST_NAME.matcher(items).region(start, i);
        if (name.lookingAt()) {
          String rest = items.substring(name.end(), i).strip();
          boolean valued =
              keyword.equals("param") && rest.startsWith("=") && rest.length() <= LONGEST_NOTE;
          add(names, name.group(1), valued ? rest : KINDS.getOrDefault(keyword, ""));
        }
        start = i + 1;
      }
    }
  }

  private static void add(Map<String, Pick> names, String written, String note) {
    try {
      names.computeIfAbsent(Spelling.read(written), name -> new Pick(name, note));
    } catch (PopDynException unfinished) {
      // The editor's list of faults tells of a name that is spelt wrongly.
    }
  }
}
