package org.popdyn.cli.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.popdyn.engine.CancelledException;

/**
 * Writing that is taken back unless it is completed, also when Ctrl-C or a signal ends the process.
 * Java goes on running the writer while it shuts down, so the two take turns.
 */
final class Unfinished implements AutoCloseable {
  /** A short piece of work on a file. */
  interface Step {
    void run() throws IOException;
  }

  private static final int PIECE = 1 << 16;

  /** A write that hangs must not keep the process from ending. */
  private static final int PATIENCE_SECONDS = 2;

  private final ReentrantLock turn = new ReentrantLock(true);
  private final Step undo;
  private final Thread hook = new Thread(this::abandon);
  private boolean over;

  Unfinished(Step undo) {
    this.undo = undo;
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new CancelledException();
    }
  }

  /** Takes a step, unless all has been taken back. */
  void proceed(Step step) throws IOException {
    turn.lock();
    try {
      if (over) {
        throw new CancelledException();
      }
      step.run();
    } finally {
      turn.unlock();
    }
  }

  void copy(InputStream from, OutputStream to) throws IOException {
    byte[] piece = new byte[PIECE];
    for (int read = from.read(piece); read >= 0; read = from.read(piece)) {
      int length = read;
      proceed(() -> to.write(piece, 0, length));
    }
  }

  /** Takes the last step, after which nothing is taken back. */
  void complete(Step step) throws IOException {
    proceed(
        () -> {
          step.run();
          over = true;
        });
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private void abandon() {
    try {
      if (turn.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        try {
          if (!over) {
            over = true;
            undo.run();
          }
        } finally {
          turn.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      // The first failure is the one to report.
    }
  }
}
