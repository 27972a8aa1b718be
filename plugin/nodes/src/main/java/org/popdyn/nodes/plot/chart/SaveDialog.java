package org.popdyn.nodes.plot.chart;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.setting.Decimal;

/** Asks for a file and a size on paper, until the picture is saved or the user gives up. */
final class SaveDialog {
  private static final String TITLE = "Save the plot";

  /** The width of a journal's page, in millimetres. */
  private static final double TWO_COLUMNS = 170;

  private static final double NOTICED_SHRINKING = 0.93;

  private final ZoomSheet sheet;
  private final JFileChooser chooser = new JFileChooser();
  private final FileNameExtensionFilter svg = new FileNameExtensionFilter("SVG drawing", "svg");
  private final JPanel sizes = new JPanel(new GridLayout(0, 1));
  private final JTextField width;
  private final JTextField height;
  private final JTextField dpi;
  private final JTextField typeSize;

  SaveDialog(ZoomSheet sheet) {
    this.sheet = sheet;
    Print print = sheet.page().print();
    if (print == null) {
      print = new Print(TWO_COLUMNS, Print.TO_SUIT, Print.USUAL_DPI, Print.USUAL_TYPE_SIZE);
    }
    width = field("Width in mm", Numbers.exact(print.width()));
    height =
        field(
            "Height in mm (optional)",
            print.height() == Print.TO_SUIT ? "" : Numbers.exact(print.height()));
    dpi = field("Resolution in dpi", Integer.toString(print.dpi()));
    typeSize = field("Type size in points", Numbers.exact(print.typeSize()));
    JPanel side = new JPanel(new BorderLayout());
    side.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 0));
    side.add(sizes, BorderLayout.PAGE_START);
    chooser.setDialogTitle(TITLE);
    chooser.setAccessory(side);
    chooser.setAcceptAllFileFilterUsed(false);
    chooser.addChoosableFileFilter(svg);
    chooser.addChoosableFileFilter(new FileNameExtensionFilter("PNG image", "png"));
    chooser.setFileFilter(svg);
  }

  private JTextField field(String name, String text) {
    JTextField field = new JTextField(text, 6);
    JLabel label = new JLabel(name);
    label.setLabelFor(field);
    field.setName(name);
    sizes.add(label);
    sizes.add(field);
    return field;
  }

  JFileChooser chooser() {
    return chooser;
  }

  void show(Component parent) {
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      try {
        Path file = file();
        if (!Files.exists(file) || mayReplace(parent, file)) {
          if (save(file) < NOTICED_SHRINKING) {
            tell(
                parent,
                "The plot is saved, but some of its type had to be smaller. A larger size would help.");
          }
          return;
        }
      } catch (BadInputException | IllegalArgumentException e) {
        tell(parent, "The plot is not saved. " + e.getMessage());
      } catch (IOException e) {
        tell(
            parent,
            "The plot is not saved, because this file cannot be written: " + e.getMessage());
      }
    }
  }

  private static boolean mayReplace(Component parent, Path file) {
    String question = "Replace " + Caption.printable(file.toString()) + "?";
    return JOptionPane.showConfirmDialog(parent, question, TITLE, JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  /** The message must begin with our own words, or Swing could take it for HTML. */
  private static void tell(Component parent, String message) {
    JOptionPane.showMessageDialog(
        parent, Caption.printable(message), TITLE, JOptionPane.WARNING_MESSAGE);
  }

  /** The chosen file. A name that does not say what it is to be takes the chosen type's ending. */
  Path file() {
    String name = chooser.getSelectedFile().getPath();
    boolean typed = name.matches("(?is).*\\.(png|svg)");
    return Path.of(typed ? name : name + (svg.equals(chooser.getFileFilter()) ? ".svg" : ".png"));
  }

  /** Writes the whole file or nothing, and gives the {@link ZoomSheet#typeShare}. */
  double save(Path file) throws IOException {
    ZoomSheet printed =
        sheet.printed(
            new Print(
                number(width),
                height.getText().isBlank() ? Print.TO_SUIT : number(height),
                (int) Math.rint(number(dpi)),
                number(typeSize)));
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      printed.writeSvg(image);
    } else {
      printed.writePng(image);
    }
    Path part = file.resolveSibling(".popdyn-" + UUID.randomUUID());
    try {
      Files.write(part, image.toByteArray());
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
    return printed.typeShare();
  }

  private static double number(JTextField field) {
    try {
      return Decimal.POSITIVE.parse(field.getText());
    } catch (BadInputException e) {
      throw new BadInputException(field.getName() + ": " + e.getMessage());
    }
  }
}
