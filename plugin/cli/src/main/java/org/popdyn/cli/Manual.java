package org.popdyn.cli;

import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.NodeDescription;

/** Every node's description as one Markdown page, which is docs/nodes.md. */
final class Manual {
  private Manual() {}

  static String markdown() {
    StringBuilder page =
        new StringBuilder(
            """
            # Nodes

            This page is made from node-descriptions/ by `./popdyn manual > docs/nodes.md`. Each option is a setting in the
            node's dialog, under the name in the second column.
            """);
    Nodes.all().forEach(node -> section(node.definition(), page));
    return page.toString();
  }

  private static void section(Definition node, StringBuilder page) {
    NodeDescription description = NodeDescription.of(node);
    page.append("\n## ")
        .append(node.name())
        .append(" (`")
        .append(node.id())
        .append("`)\n\n")
        .append(description.summary())
        .append('\n');
    description
        .introduction()
        .forEach(paragraph -> page.append('\n').append(paragraph).append('\n'));
    page.append("\n| Option | In KNIME | Meaning |\n|---|---|---|\n");
    for (Help.Option option : Help.options(node)) {
      page.append("| `")
          .append(cell(option.usage()))
          .append("` | ")
          .append(option.label())
          .append(" | ")
          .append(cell(option.help()))
          .append(" |\n");
    }
    for (int i = 0; i < node.outputs().size(); i++) {
      page.append("\nOutput `")
          .append(node.outputs().get(i).key())
          .append("`: ")
          .append(description.outputs().get(i).help())
          .append('\n');
    }
  }

  private static String cell(String text) {
    return text.replace("|", "\\|");
  }
}
