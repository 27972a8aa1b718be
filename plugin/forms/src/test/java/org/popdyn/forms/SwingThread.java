package org.popdyn.forms;

import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.function.Executable;

/** Runs each test on the Swing thread, as a host runs a dialog. */
final class SwingThread implements InvocationInterceptor {
  static void run(Executable work) throws Throwable {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    SwingUtilities.invokeAndWait(
        () -> {
          Thread thread = Thread.currentThread();
          Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
          // Swing would only print what a queued event throws.
          thread.setUncaughtExceptionHandler((source, e) -> failure.compareAndSet(null, e));
          try {
            work.execute();
            settle();
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
          } finally {
            thread.setUncaughtExceptionHandler(usual);
          }
        });
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  /** Lets the queued events run, as they do between two keystrokes. */
  static void settle() {
    SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    SwingUtilities.invokeLater(loop::exit);
    loop.enter();
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test::proceed);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test::proceed);
  }
}
