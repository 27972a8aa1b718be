package org.popdyn.knime.inside;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.popdyn.knime.tests.Built;

/** Finds KNIME's windows and what is in them. */
final class Screen {
  private Screen() {}

  static void require() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Needs a screen, or xvfb-run.");
  }

  static <T> T onSwingThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  /** Waits for a condition, which is tested on the Swing thread, until the test times out. */
  static void await(Callable<Boolean> condition) throws Exception {
    while (!onSwingThread(condition)) {
      Thread.sleep(20);
    }
  }

  static List<Window> windows() {
    return Stream.of(Window.getWindows()).filter(Window::isShowing).toList();
  }

  /** The one window that is open, or about to be. */
  static Window window() throws Exception {
    await(() -> windows().size() == 1);
    return onSwingThread(() -> windows().get(0));
  }

  static <T> List<T> all(Component root, Class<T> type) {
    return tree(root).filter(type::isInstance).map(type::cast).toList();
  }

  static void showTab(Window window, String title) throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          JTabbedPane tabs =
              all(window, JTabbedPane.class).stream()
                  .filter(found -> found.indexOfTab(title) >= 0)
                  .findFirst()
                  .orElseThrow();
          tabs.setSelectedIndex(tabs.indexOfTab(title));
        });
  }

  /** Saves a picture of a window, or of a part of one, in target/in-knime/pictures. */
  static void photograph(Component window, String name) throws Exception {
    BufferedImage picture = paint(window);
    Path folder = Files.createDirectories(Built.IN_KNIME.resolve("pictures"));
    ImageIO.write(picture, "png", folder.resolve(name.replaceAll("\\W+", "-") + ".png").toFile());
  }

  static int[] pixels(Component part) throws Exception {
    BufferedImage image = paint(part);
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static BufferedImage paint(Component part) throws Exception {
    return onSwingThread(
        () -> {
          part.validate();
          var image =
              new BufferedImage(part.getWidth(), part.getHeight(), BufferedImage.TYPE_INT_RGB);
          part.printAll(image.getGraphics());
          return image;
        });
  }

  private static Stream<Component> tree(Component root) {
    return root instanceof Container parent
        ? Stream.concat(Stream.of(root), Stream.of(parent.getComponents()).flatMap(Screen::tree))
        : Stream.of(root);
  }
}
