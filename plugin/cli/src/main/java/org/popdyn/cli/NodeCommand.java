package org.popdyn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.cli.file.DecimalMark;
import org.popdyn.cli.file.OutputFile;
import org.popdyn.cli.file.Purpose;
import org.popdyn.cli.file.Spool;
import org.popdyn.cli.file.StandardOutput;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Respelling;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.plot.PlotSeriesNode;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.Settings;

/**
 * Runs one node. Its result is held back until the run has succeeded, so that no reader sees half
 * of one.
 */
final class NodeCommand {
  private final Node node;
  private final Definition definition;
  private final Options options;
  private final Terminal terminal;

  NodeCommand(Node node, Options options, Terminal terminal) {
    this.node = node;
    this.definition = node.definition();
    this.options = options;
    this.terminal = terminal;
  }

  void run() throws IOException {
    Port output = output();
    String fileName = options.get(output.type() == Port.Type.IMAGE ? output.key() : Options.SAVE);
    boolean svg = output.type() == Port.Type.IMAGE && wantsSvg(fileName);
    OutputFile file =
        fileName == null || fileName.equals("-")
            ? null
            : new OutputFile(terminal.path(fileName), fileName);
    try (Spool result = new Spool()) {
      compute(output, svg, result);
      try (InputStream bytes = result.open()) {
        if (file == null) {
          StandardOutput.deliver(bytes, terminal.out());
        } else {
          file.replaceWith(bytes);
        }
      }
    }
  }

  private void compute(Port output, boolean svg, Spool result) throws IOException {
    try (Messages messages =
            new Messages(terminal.messages(), terminal.interactive(), System::nanoTime);
        Inputs inputs =
            new Inputs(
                terminal,
                messages,
                DecimalMark.of(options.get(Options.DECIMAL)),
                options.get(Options.SHEET))) {
      CommandExecution execution = new CommandExecution(output, svg, result, messages);
      for (Port port : definition.inputs()) {
        String name = options.get(port.key());
        if (name != null && port.type() == Port.Type.MODEL) {
          execution.connect(port, inputs.model(name, options));
        } else if (name != null) {
          execution.connect(port, inputs.table(name, purpose()));
        } else if (!port.optional()) {
          throw new BadInputException(
              definition.id()
                  + " needs --"
                  + port.key()
                  + " "
                  + Help.argument(port)
                  + ". See: popdyn "
                  + definition.id()
                  + " --help");
        }
      }
      Map<String, String> variants =
          node instanceof PublishedModelNode ? options.takeVariants(true) : Map.of();
      inputs.requireSheetUsed();
      Settings settings = Inputs.withVariants(options.settings(definition), variants);
      node.run(Respelling.of(definition, settings, execution), execution);
      execution.finish();
    }
  }

  private Port output() {
    String key = options.get(Options.OUTPUT);
    List<String> keys = definition.outputs().stream().map(Port::key).toList();
    if (key != null && !keys.contains(key)) {
      String fileOption =
          definition.outputs().contains(Port.IMAGE) ? Port.IMAGE.key() : Options.SAVE;
      throw new BadInputException(
          "--output: "
              + definition.id()
              + " has no output "
              + Names.quote(key)
              + "."
              + Names.suggest(key, keys)
              + (key.contains(".") ? " To write a file, use --" + fileOption + "." : ""));
    }
    return definition.outputs().get(key == null ? 0 : keys.indexOf(key));
  }

  private static boolean wantsSvg(@Nullable String fileName) {
    String name = fileName == null ? "" : fileName.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw new BadInputException(
          "Say where the picture goes, with --image FILE.png or --image FILE.svg.");
    }
    return name.endsWith(".svg");
  }

  private Purpose purpose() {
    if (node instanceof MatrixModelNode) {
      return Purpose.MATRIX;
    }
    return node instanceof PlotSeriesNode ? Purpose.CURVES : Purpose.ANY;
  }
}
