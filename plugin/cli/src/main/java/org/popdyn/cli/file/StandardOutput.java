package org.popdyn.cli.file;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;

/** Hands a finished result to standard output. A file there gets all of it, or none. */
public final class StandardOutput {
  private StandardOutput() {}

  public static void deliver(InputStream result, OutputStream out) throws IOException {
    if (!(out instanceof FileOutputStream stream) || !isFile(stream.getChannel())) {
      result.transferTo(out);
      return;
    }
    FileChannel file = stream.getChannel();
    long before = file.size();
    try (Unfinished writing = new Unfinished(() -> file.truncate(before))) {
      writing.copy(result, out);
      writing.complete(out::flush);
    }
  }

  /** A pipe or a terminal has no position. */
  private static boolean isFile(FileChannel channel) {
    try {
      return channel.position() >= 0 && channel.size() >= 0;
    } catch (IOException notSeekable) {
      return false;
    }
  }
}
