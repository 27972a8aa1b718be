package org.popdyn.knime.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.popdyn.knime.tests.Built;

/** The jar that ./popdyn runs, at work in a folder of its own. */
record CommandLine(Path folder) {
  /** A comma that an even number of quotes follow. */
  private static final Pattern SEPARATOR = Pattern.compile(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)");

  /** It shares no class with KNIME or the bundle. A process for each command would be slow. */
  private static final ClassLoader JAR = load(Built.COMMAND_LINE);

  static CommandLine start() throws IOException {
    return new CommandLine(Files.createTempDirectory(Built.IN_KNIME, "command"));
  }

  void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  void concatenate(String file, String top, String bottom) throws IOException {
    String rest = Files.readString(folder.resolve(bottom));
    write(file, Files.readString(folder.resolve(top)) + rest.substring(rest.indexOf('\n') + 1));
  }

  /** Runs a command whose words hold no spaces, followed by words that may. */
  void run(String command, String... more) throws ReflectiveOperationException {
    List<String> words = Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toList();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Class<?> terminal = JAR.loadClass("org.popdyn.cli.Terminal");
    Object streams =
        terminal.getConstructors()[0].newInstance(
            InputStream.nullInputStream(), said, new PrintStream(said, true, UTF_8), false, folder);
    Object status =
        JAR.loadClass("org.popdyn.cli.Main")
            .getMethod("run", List.class, terminal)
            .invoke(null, words, streams);
    assertThat(status).as(said.toString(UTF_8)).isEqualTo(0);
  }

  private static ClassLoader load(Path jar) {
    try {
      return new URLClassLoader(
          new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> columns(String file) throws IOException {
    return List.of(Files.readAllLines(folder.resolve(file)).get(0).split(","));
  }

  /** A table of numbers. */
  List<List<Double>> rows(String file) throws IOException {
    return cells(file).stream().map(row -> row.stream().map(Double::valueOf).toList()).toList();
  }

  /** As {@link WorkflowNode#table}. A CSV file has no types, so KNIME's are given. */
  Map<String, List<@Nullable Object>> table(String file, DataTableSpec types) throws IOException {
    Map<String, List<@Nullable Object>> table = new LinkedHashMap<>();
    List<List<String>> rows = cells(file);
    for (String name : columns(file)) {
      int column = table.size();
      DataColumnSpec type = types.getColumnSpec(name);
      table.put(name, rows.stream().map(row -> content(type, row.get(column))).toList());
    }
    return table;
  }

  byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(folder.resolve(file));
  }

  private static @Nullable Object content(DataColumnSpec column, String text) {
    if (text.isEmpty()) {
      return null;
    }
    if (column.getType().isCompatible(BooleanValue.class)) {
      return Map.of("true", true, "false", false).get(text);
    }
    if (column.getType().isCompatible(DoubleValue.class)) {
      return Double.valueOf(text);
    }
    return WorkflowNode.DATE.equals(column.getName()) ? LocalDateTime.parse(text) : text;
  }

  private List<List<String>> cells(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> Stream.of(SEPARATOR.split(line, -1)).map(CommandLine::unquoted).toList())
        .toList();
  }

  private static String unquoted(String cell) {
    return cell.replaceAll("^\"|\"$", "").replace("\"\"", "\"");
  }
}
