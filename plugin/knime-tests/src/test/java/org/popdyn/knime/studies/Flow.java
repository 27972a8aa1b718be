package org.popdyn.knime.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.popdyn.knime.studies.Study.Part;

/** A script as nodes and wires: a file that one command writes and another reads is a wire. */
public final class Flow {
  /**
   * @param output empty for the source's first
   */
  public record Wire(Node source, String output) {}

  /**
   * @param command a node's id, or the name of a table's file
   * @param inputs by their options, in the order of the script
   */
  public record Node(
      Part part,
      String command,
      String label,
      Map<String, Wire> inputs,
      Map<String, String> settings) {
    public boolean isTable() {
      return command.endsWith(".csv");
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Wire> files = new HashMap<>();

  private Flow() {}

  /** Each comes after its inputs. A part has its own copy of each table that it reads. */
  static List<Node> of(List<Part> parts) {
    Flow flow = new Flow();
    for (Part part : parts) {
      flow.files.keySet().removeIf(file -> file.startsWith(Call.TABLES));
      Call labelled = null;
      for (Call call : part.calls()) {
        if (!call.label().isEmpty()) {
          labelled = call;
          flow.add(part, call);
        } else if (labelled == null || !call.runsTheSameNodeAs(labelled)) {
          throw new IllegalStateException("A comment must label the new node " + call.words());
        }
        Node last = flow.nodes.get(flow.nodes.size() - 1);
        flow.files.put(call.file(), new Wire(last, call.output()));
      }
    }
    return flow.nodes;
  }

  private void add(Part part, Call call) {
    Node node =
        new Node(part, call.node(), call.label(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (var option : call.options().entrySet()) {
      String value = option.getValue();
      if (value.startsWith(Call.TABLES) && !files.containsKey(value)) {
        files.put(value, new Wire(addTable(part, value.substring(Call.TABLES.length())), ""));
      }
      if (files.containsKey(value)) {
        node.inputs().put(option.getKey(), files.get(value));
      } else {
        node.settings().put(option.getKey(), value);
      }
    }
    nodes.add(node);
  }

  private Node addTable(Part part, String file) {
    String words = file.replace(".csv", "").replaceAll("(?<!made)-", " ");
    String label = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    Node table = new Node(part, file, label, Map.of(), Map.of());
    nodes.add(table);
    return table;
  }
}
