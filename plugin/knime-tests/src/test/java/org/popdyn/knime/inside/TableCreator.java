package org.popdyn.knime.inside;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/** Types a table into KNIME's own Table Creator node. */
final class TableCreator {
  private static final String FACTORY =
      "org.knime.base.node.io.tablecreator.TableCreator2NodeFactory";

  private TableCreator() {}

  /** A column holds numbers if all its cells are numbers or empty, and otherwise text. */
  static WorkflowNode add(Workflow workflow, String csv) throws Exception {
    List<String[]> rows = csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
    return add(
        workflow,
        csv,
        IntStream.range(0, rows.get(0).length)
            .mapToObj(i -> rows.stream().allMatch(row -> row[i].matches("-?([\\d.]*|Infinity)")))
            .map(numbers -> numbers ? DoubleCell.TYPE : StringCell.TYPE)
            .toList());
  }

  static WorkflowNode add(Workflow workflow, String csv, List<DataType> types) throws Exception {
    return workflow.addByFactory(FACTORY).edit(settings -> fill(settings, csv, types));
  }

  private static void fill(NodeSettings settings, String csv, List<DataType> types) {
    List<String> all = List.of(csv.strip().split("[,\n]", -1));
    int width = types.size();
    List<String> cells = all.subList(width, all.size());
    int[] filled = IntStream.range(0, cells.size()).filter(i -> !cells.get(i).isEmpty()).toArray();
    settings.addIntArray("rowIndices", IntStream.of(filled).map(i -> i / width).toArray());
    settings.addIntArray("columnIndices", IntStream.of(filled).map(i -> i % width).toArray());
    settings.addStringArray(
        "values", IntStream.of(filled).mapToObj(cells::get).toArray(String[]::new));
    NodeSettingsWO columns = settings.addNodeSettings("columnProperties");
    for (int i = 0; i < width; i++) {
      NodeSettingsWO column = columns.addNodeSettings(Integer.toString(i));
      column.addBoolean("UserSetValues", true);
      column.addString("MissValuePattern", "");
      column.addBoolean("ReadPossValsFromFile", false);
      column.addString("ColumnName", all.get(i));
      column.addDataType("ColumnClass", types.get(i));
    }
  }
}
