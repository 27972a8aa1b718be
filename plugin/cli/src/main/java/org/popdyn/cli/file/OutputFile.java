package org.popdyn.cli.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.RunFailedException;

/** A file that is replaced whole or not at all. */
public final class OutputFile {
  private final Path path;
  private final String name;

  /** Refuses a place that cannot be written, before any work is done. */
  public OutputFile(Path path, String name) {
    this.path = path.toAbsolutePath();
    this.name = name;
    Path folder = this.path.getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new BadInputException("'" + name + "' is a folder. Give the name of a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "The file '" + name + "' cannot be written, because its folder does not exist.");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new BadInputException(
          "The file '" + name + "' cannot be written: permission is denied.");
    }
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist.";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied.";
    }
    return (e instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : e.getMessage())
        + ".";
  }

  public void replaceWith(InputStream content) {
    try {
      if (!Files.exists(path)) {
        replace(path, content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        try (OutputStream device = Files.newOutputStream(path)) {
          content.transferTo(device);
        }
      }
    } catch (IOException e) {
      throw new RunFailedException("The file '" + name + "' cannot be written: " + reason(e));
    }
  }

  private static void replace(Path target, InputStream content) throws IOException {
    Path draft =
        target.resolveSibling(".popdyn-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try (Unfinished writing = new Unfinished(() -> Files.deleteIfExists(draft))) {
      writing.proceed(() -> Files.createFile(draft));
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        writing.copy(content, out);
      }
      writing.complete(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
    }
  }
}
