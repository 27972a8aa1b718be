package org.popdyn.cli.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.RunFailedException;

/** Holds bytes to be read back: in memory while they are few, then in a temporary file. */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 1 << 21;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable FileChannel file;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    memory.write(bytes, offset, length);
    if (memory.size() > MOST_IN_MEMORY) {
      try {
        spill();
      } catch (IOException e) {
        throw new RunFailedException(
            "A large table has to pass through the temporary folder '"
                + System.getProperty("java.io.tmpdir")
                + "', which cannot be written to: "
                + OutputFile.reason(e)
                + " Make room there, or choose another, as in POPDYN_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
      }
    }
  }

  private void spill() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("popdyn", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    for (ByteBuffer rest = ByteBuffer.wrap(memory.toByteArray()); rest.hasRemaining(); ) {
      file.write(rest);
    }
    memory.reset();
  }

  /** All that was written, from the beginning. */
  public InputStream open() {
    InputStream tail = new ByteArrayInputStream(memory.toByteArray());
    return file == null ? tail : new SequenceInputStream(new Head(file), tail);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** Reads the file without closing it or disturbing another reader. */
  private static final class Head extends InputStream {
    private final FileChannel file;
    private long position;

    Head(FileChannel file) {
      this.file = file;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
      position += Math.max(0, count);
      return count;
    }
  }
}
