package org.popdyn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.cli.file.CsvTable;
import org.popdyn.cli.file.DecimalMark;
import org.popdyn.cli.file.OutputFile;
import org.popdyn.cli.file.Purpose;
import org.popdyn.cli.file.Spool;
import org.popdyn.cli.file.TextFile;
import org.popdyn.cli.file.Workbook;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.matrixtable.MatrixTable;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.published.Catalogue;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;

/** Fills input ports from files, from standard input, or with published models. */
final class Inputs implements AutoCloseable {
  private static final String STANDARD_INPUT = "-";

  private final Terminal terminal;
  private final Monitor monitor;
  private final DecimalMark mark;
  private final List<Spool> spools = new ArrayList<>();
  private final @Nullable String sheet;
  private boolean standardInputUsed;
  private boolean sheetUsed;

  /** An input: what messages call it, its bytes, and the sheet that is written after its name. */
  private record Opened(String name, TextFile.Source bytes, @Nullable String sheet) {}

  Inputs(Terminal terminal, Monitor monitor, DecimalMark mark, @Nullable String sheet) {
    this.sheet = sheet;
    this.terminal = terminal;
    this.monitor = monitor;
    this.mark = mark;
  }

  /**
   * Settings of Published Model with some variants changed. One that the model lacks is refused.
   */
  static Settings withVariants(Settings settings, Map<String, String> variants) {
    Settings changed = settings;
    for (Setting<?> setting : PublishedModelNode.options()) {
      String value = variants.get(setting.key());
      if (value == null) {
        continue;
      }
      if (!settings.applies(setting)) {
        throw new BadSettingException(
            Overrides.SET,
            settings.get(PublishedModelNode.ID)
                + " has no option "
                + Names.quote(setting.key())
                + ".");
      }
      try {
        changed = changed.withText(setting, value);
      } catch (BadSettingException e) {
        throw new BadSettingException(Overrides.SET, setting.key() + ": " + e.problem());
      }
    }
    return changed;
  }

  Table table(String name, Purpose purpose) {
    return table(open(name), purpose);
  }

  private Table table(Opened input, Purpose purpose) {
    if (!isWorkbook(input)) {
      return CsvTable.read(text(input), mark, purpose, monitor);
    }
    sheetUsed |= input.sheet() == null;
    Spool rows = new Spool();
    spools.add(rows);
    return reading(
        input.name(),
        () ->
            new Workbook(input.name(), input.bytes())
                .read(input.sheet() == null ? sheet : input.sheet(), rows, mark, purpose, monitor));
  }

  /** Refuses a {@code --sheet} that has had no effect. */
  void requireSheetUsed() {
    if (sheet != null && !sheetUsed) {
      throw new BadInputException(
          "--sheet: No input is a workbook whose sheet is yet to be chosen. Leave it out.");
    }
  }

  /** The model that the value of {@code --model} stands for. */
  Model model(String name, Options options) {
    if (Catalogue.ids().contains(name)) {
      return new PublishedModelNode()
          .model(
              withVariants(
                  Settings.DEFAULTS.with(PublishedModelNode.ID, name),
                  options.takeVariants(false)));
    }
    if (!name.equals(STANDARD_INPUT)
        && !name.contains(".")
        && !name.contains("/")
        && !Files.exists(terminal.path(name))) {
      throw new BadInputException(
          Names.quote(name)
              + " is neither a file nor a published model."
              + Names.suggest(name, Catalogue.ids()));
    }
    Opened input = open(name);
    if (name.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv") || isWorkbook(input)) {
      return matrices(name, table(input, Purpose.MATRIX));
    }
    TextFile file = text(input);
    try {
      return file.readModel();
    } catch (BadInputException e) {
      throw new BadInputException(
          file.name()
              + ": "
              + e.getMessage()
              + (file.looksLikeTable()
                  ? "\nIf this is a table, pass it through: popdyn matrix-model --data " + name
                  : ""));
    }
  }

  private Model matrices(String name, Table table) {
    try {
      return new MatrixTable(Settings.DEFAULTS, table.spec()).read(table, monitor);
    } catch (BadSettingException e) {
      throw new BadInputException(
          name
              + ": "
              + e.problem()
              + " To do so, run: popdyn matrix-model --data "
              + name
              + " --"
              + e.key()
              + " ... | popdyn ... --model -");
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage());
    }
  }

  private Opened open(String name) {
    int sign = name.lastIndexOf('#');
    boolean chosen =
        sign > 0
            && !Files.exists(terminal.path(name))
            && Files.exists(terminal.path(name.substring(0, sign)));
    String file = chosen ? name.substring(0, sign) : name;
    return new Opened(
        file.equals(STANDARD_INPUT) ? "standard input" : file,
        reading(file, () -> bytes(file)),
        chosen ? name.substring(sign + 1) : null);
  }

  private TextFile.Source bytes(String name) throws IOException {
    if (name.equals(STANDARD_INPUT)) {
      if (standardInputUsed) {
        throw new BadInputException("Only one input can come from standard input.");
      }
      standardInputUsed = true;
      return spool(terminal.in())::open;
    }
    Path path = terminal.path(name);
    if (Files.isDirectory(path)) {
      throw new BadInputException(Names.quote(name) + " is a folder, not a file.");
    }
    if (Files.isRegularFile(path)) {
      return () -> Files.newInputStream(path);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return spool(pipe)::open;
    }
  }

  private static boolean isWorkbook(Opened input) {
    return reading(input.name(), new Workbook(input.name(), input.bytes())::isOne);
  }

  private static TextFile text(Opened input) {
    if (input.sheet() != null) {
      throw new BadInputException(
          input.name() + " is no workbook, so it has no sheet " + Names.quote(input.sheet()) + ".");
    }
    return reading(input.name(), () -> new TextFile(input.name(), input.bytes()));
  }

  private interface Reading<T> {
    T get() throws IOException;
  }

  private static <T> T reading(String name, Reading<T> reading) {
    try {
      return reading.get();
    } catch (NoSuchFileException e) {
      throw new BadInputException("There is no file '" + name + "'.");
    } catch (IOException e) {
      throw new BadInputException(
          "The file '" + name + "' cannot be read: " + OutputFile.reason(e));
    }
  }

  /** A table is read several times, and a pipe only once. */
  private Spool spool(InputStream pipe) throws IOException {
    Spool spool = new Spool();
    spools.add(spool);
    pipe.transferTo(spool);
    return spool;
  }

  @Override
  public void close() throws IOException {
    for (Spool spool : spools) {
      spool.close();
    }
  }
}
