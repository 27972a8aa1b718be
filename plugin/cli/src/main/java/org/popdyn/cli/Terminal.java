package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;

/**
 * Where a command reads and writes.
 *
 * @param interactive whether someone watches the messages, so that a progress bar makes sense
 * @param folder the folder against which file names are resolved
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream messages, boolean interactive, Path folder) {
  /** The process's own streams. Results are UTF-8 in every locale. */
  @SuppressWarnings("SystemConsoleNull") // The versions that it warns of are left out below.
  static Terminal ofProcess() {
    String told = System.getProperty("popdyn.terminal");
    // Java 22 to 24 offer a console even when there is none.
    int java = Runtime.version().feature();
    boolean interactive =
        told == null
            ? (java < 22 || java > 24) && System.console() != null
            : Boolean.parseBoolean(told);
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charsetOfMessages()),
        interactive,
        Path.of(""));
  }

  /** A Windows console shows only its own code page. */
  private static Charset charsetOfMessages() {
    String console =
        System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    boolean windows = File.separatorChar == '\\';
    return windows && console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : UTF_8;
  }

  Path path(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Names.quote(name) + " cannot be the name of a file.");
    }
  }
}
