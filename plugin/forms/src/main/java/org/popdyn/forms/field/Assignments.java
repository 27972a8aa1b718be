package org.popdyn.forms.field;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.table.AbstractTableModel;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.Decimal;

/**
 * The rows of a table of new values: one for each name that the model has, one for each entered
 * name that it lacks, and an empty one to type into while no names are known.
 */
final class Assignments extends AbstractTableModel {
  private static final class Line {
    private String name;
    private String value;

    Line(String name, String value) {
      this.name = name;
      this.value = value;
    }

    boolean isBlank() {
      return name.isBlank() && value.isBlank();
    }
  }

  private final List<String> headings;
  private final List<Line> lines = new ArrayList<>();
  private final List<String> savedOrder;
  private Map<String, String> known = Map.of();
  private final Set<Line> fixed = new HashSet<>();

  /** The headings are those of the name, of the present value if it is shown, and of the value. */
  Assignments(List<String> headings, Map<String, Double> saved) {
    this.headings = headings;
    savedOrder = List.copyOf(saved.keySet());
    saved.forEach((name, value) -> lines.add(new Line(name, Numbers.exact(value))));
    keepEmptyLine();
  }

  /** Lists these names, each with its present value. Nothing that was entered is lost. */
  void offer(Map<String, String> names) {
    known = names;
    Map<String, Line> listed = new LinkedHashMap<>();
    names.keySet().forEach(name -> listed.put(name, new Line(name, "")));
    lines.removeIf(line -> line.value.isBlank());
    List<Line> strays = new ArrayList<>();
    for (Line line : lines) {
      Line place = listed.get(line.name.strip());
      if (place != null && place.value.isEmpty()) {
        place.value = line.value;
      } else {
        strays.add(line);
      }
    }
    lines.clear();
    // Strays come first, where they are seen without scrolling.
    lines.addAll(strays);
    lines.addAll(listed.values());
    fixed.clear();
    fixed.addAll(listed.values());
    keepEmptyLine();
    fireTableDataChanged();
  }

  Map<String, String> known() {
    return known;
  }

  boolean isStray(int row) {
    Line line = lines.get(row);
    return !known.isEmpty() && !known.containsKey(line.name.strip()) && !line.value.isBlank();
  }

  /**
   * The values that are entered. Saved names keep their order, so that saving changes nothing.
   *
   * @throws BadInputException if a row is no assignment
   */
  Map<String, Double> values() {
    Map<String, Double> entered = new LinkedHashMap<>();
    for (Line line : lines) {
      if (!line.value.isBlank() && entered.put(line.name.strip(), number(line)) != null) {
        throw new BadInputException(Names.quote(line.name.strip()) + " is given twice.");
      }
    }
    Map<String, Double> ordered = new LinkedHashMap<>();
    savedOrder.stream()
        .filter(entered::containsKey)
        .forEach(name -> ordered.put(name, entered.get(name)));
    ordered.putAll(entered);
    return ordered;
  }

  private static double number(Line line) {
    if (line.name.isBlank()) {
      throw new BadInputException("The value " + Names.quote(line.value) + " needs a name.");
    }
    try {
      return Decimal.ANY.parse(line.value);
    } catch (BadInputException e) {
      throw new BadInputException("For " + Names.quote(line.name) + ": " + e.getMessage());
    }
  }

  /** Changes a cell without telling the table, which would disturb the editor that is typing it. */
  void type(int row, int column, String text) {
    if (column == 0) {
      lines.get(row).name = text;
    } else {
      lines.get(row).value = text;
    }
  }

  private void keepEmptyLine() {
    if (known.isEmpty() && (lines.isEmpty() || !lines.get(lines.size() - 1).isBlank())) {
      lines.add(new Line("", ""));
      fireTableRowsInserted(lines.size() - 1, lines.size() - 1);
    }
  }

  int valueColumn() {
    return headings.size() - 1;
  }

  @Override
  public int getRowCount() {
    return lines.size();
  }

  @Override
  public int getColumnCount() {
    return headings.size();
  }

  @Override
  public String getColumnName(int column) {
    return headings.get(column);
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return column == valueColumn() || (column == 0 && !fixed.contains(lines.get(row)));
  }

  @Override
  public String getValueAt(int row, int column) {
    Line line = lines.get(row);
    if (column == 0) {
      return line.name;
    }
    return column == valueColumn() ? line.value : known.getOrDefault(line.name.strip(), "");
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    type(row, column, value.toString());
    fireTableRowsUpdated(row, row);
    keepEmptyLine();
  }
}
