package org.popdyn.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.NodeDescription;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.published.Catalogue;
import org.popdyn.nodes.setting.AxisRange;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.ColumnMatches;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.MomentList;
import org.popdyn.nodes.setting.NamesType;
import org.popdyn.nodes.setting.OptionalMoment;
import org.popdyn.nodes.setting.ParameterValues;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.TextType;

/** The text of {@code --help} and of the lists. A node's help comes from its KNIME description. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  /** An option as help shows it: how it is typed, its name in KNIME's dialog, and what it does. */
  record Option(String usage, String label, String help) {}

  static String overview() {
    return """
        PopDyn: structured population models.

        Usage: popdyn NODE --option value ...   run a node; its result goes to standard output
               popdyn NODE --help               its options
               popdyn nodes | models | manual   list the nodes, or the published models, or print all help
               popdyn --version

        Nodes:
        """
        + nodes().indent(2)
        + """

        Example:
          popdyn project --model iguana-seasonal --steps 17 | popdyn plot-series --data - --image iguanas.png

        Exit status: 0 on success, 1 if a run could not finish, 2 for bad input.
        """;
  }

  static String nodes() {
    return Nodes.all().stream()
        .map(Node::definition)
        .map(
            node ->
                wrap(
                    String.format(Locale.ROOT, "%-17s", node.id()),
                    NodeDescription.of(node).summary(),
                    17))
        .collect(Collectors.joining());
  }

  static String models() {
    return Catalogue.all().stream()
        .map(model -> String.format(Locale.ROOT, "%-31s%s\n", model.id(), model.title()))
        .collect(Collectors.joining());
  }

  static String of(Definition node) {
    NodeDescription description = NodeDescription.of(node);
    StringBuilder help = new StringBuilder(wrap("", node.name() + ": " + description.summary(), 0));
    help.append("\nUsage: popdyn ").append(node.id());
    node.inputs().stream()
        .filter(port -> !port.optional())
        .forEach(port -> help.append(" --").append(port.key()).append(' ').append(argument(port)));
    help.append(node.outputs().contains(Port.IMAGE) ? " --image FILE" : "").append(" [options]\n");
    for (String paragraph : description.introduction()) {
      help.append('\n');
      help.append(
          paragraph.startsWith("```")
              ? paragraph.substring("```\n".length(), paragraph.length() - "```".length()).indent(4)
              : wrap("", paragraph, paragraph.startsWith("- ") ? 2 : 0));
    }
    help.append("\nOptions:\n");
    for (Option option :
        Stream.concat(options(node).stream(), hostOptions(node).stream()).toList()) {
      help.append("  ")
          .append(option.usage())
          .append('\n')
          .append(wrap("      ", option.help(), 6));
    }
    help.append("\nOutputs:\n");
    for (int i = 0; i < node.outputs().size(); i++) {
      help.append("  ")
          .append(node.outputs().get(i).key())
          .append('\n')
          .append(wrap("      ", description.outputs().get(i).help(), 6));
    }
    return help.toString();
  }

  /** The options that stand for a node's inputs and settings. */
  static List<Option> options(Definition node) {
    NodeDescription description = NodeDescription.of(node);
    List<Option> options = new ArrayList<>();
    for (int i = 0; i < node.inputs().size(); i++) {
      Port port = node.inputs().get(i);
      NodeDescription.Entry entry = description.inputs().get(i);
      String source =
          port.type() == Port.Type.MODEL
              ? " Give a model file, a `.csv` or `.xlsx` file of matrices, the id of a published model, or `-` for standard input."
              : " Give a CSV or `.xlsx` file, or `-` for standard input.";
      options.add(
          new Option(
              "--" + port.key() + " " + argument(port),
              entry.name() + (port.optional() ? " (optional input)" : " (input)"),
              entry.help() + source));
    }
    for (Setting<?> setting : node.settings()) {
      boolean plainDefault =
          !setting.defaultText().isEmpty()
              && !(setting.type() instanceof Flag)
              && !(setting.type() instanceof ModelText);
      String help =
          description.help(setting)
              + (plainDefault ? " Default: `" + setting.defaultText() + "`." : "");
      options.add(
          new Option(
              ("--" + setting.key() + " " + argument(setting.type())).strip(),
              setting.label(),
              help));
    }
    return options;
  }

  static String argument(Port port) {
    return port.type() == Port.Type.MODEL ? "MODEL" : "FILE";
  }

  private static String argument(SettingType<?> type) {
    if (type instanceof Choice choice) {
      String all = String.join("|", choice.keys());
      return all.length() < WIDTH / 2 ? all : "NAME";
    }
    if (type instanceof ParameterValues) {
      return "NAME=VALUE,...";
    }
    if (type instanceof ColumnMatches) {
      return "NAME=COLUMN,...";
    }
    if (type instanceof OptionalMoment || type instanceof MomentList) {
      return type.isList() ? "TIME,..." : "TIME";
    }
    if (type instanceof TextType || type instanceof NamesType) {
      return type.isList()
          ? "NAME,..."
          : type instanceof Text || type instanceof ModelText ? "TEXT" : "NAME";
    }
    if (type instanceof AxisRange) {
      return "NAME=FROM:TO:COUNT";
    }
    return type instanceof Flag ? "" : type.isList() ? "NUMBER,..." : "NUMBER";
  }

  private static List<Option> hostOptions(Definition node) {
    Map<String, Option> all =
        Map.of(
            Options.OUTPUT,
            new Option("--output NAME", "", "Which of the outputs to write; by default the first."),
            Options.SAVE,
            new Option(
                "--save FILE",
                "",
                "Write the result to this file instead of standard output, if the run succeeds."),
            Options.DECIMAL,
            new Option(
                "--decimal point|comma",
                "",
                "The decimal mark in the input tables, where it cannot be told from them."),
            Options.SHEET,
            new Option(
                "--sheet NAME",
                "",
                "The sheet to read from a workbook (`.xlsx`) that has several."),
            Port.IMAGE.key(),
            new Option(
                "--image FILE", "", "Where the picture goes. The name ends in `.png` or `.svg`."));
    return Options.keys(node).stream()
        .filter(all::containsKey)
        .map(key -> requireNonNull(all.get(key)))
        .toList();
  }

  private static String wrap(String start, String text, int indent) {
    StringBuilder lines = new StringBuilder(start);
    int lineStart = 0;
    String gap = "";
    for (String word : text.split(" ", -1)) {
      if (lines.length() - lineStart + word.length() >= WIDTH) {
        lineStart = lines.append('\n').length();
        gap = " ".repeat(indent);
      }
      lines.append(gap).append(word);
      gap = " ";
    }
    return lines.append('\n').toString();
  }
}
