package org.popdyn.forms.editor;

import java.awt.FlowLayout;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.popdyn.forms.widget.Plain;
import org.popdyn.nodes.setting.ModelText.Template;

/**
 * Offers the templates, and the way back to the text that one replaced. Undo alone would not do: it
 * forgets, and takes a step for each template that was tried.
 */
final class TemplateBar extends JPanel {
  private final List<Template> templates;
  private final Supplier<String> text;
  private final Consumer<String> replace;
  private final JButton back = new JButton("Bring my text back");
  private String replaced = "";

  TemplateBar(List<Template> templates, Supplier<String> text, Consumer<String> replace) {
    super(new FlowLayout(FlowLayout.LEADING, 0, 0));
    this.templates = templates;
    this.text = text;
    this.replace = replace;
    JPopupMenu menu = new JPopupMenu();
    for (Template template : templates) {
      menu.add(Plain.button(new JMenuItem(), template.title()))
          .addActionListener(event -> use(template));
    }
    JButton open = new JButton("Start from a template\u2026");
    open.setComponentPopupMenu(menu);
    open.setVisible(!templates.isEmpty());
    open.addActionListener(event -> menu.show(open, 0, open.getHeight()));
    back.setVisible(false);
    back.setToolTipText("Puts back the text that the template replaced.");
    back.addActionListener(event -> bringBack());
    add(open);
    add(Box.createHorizontalStrut(4));
    add(back);
  }

  private void use(Template template) {
    String present = text.get();
    if (!present.isBlank() && templates.stream().map(Template::text).noneMatch(present::equals)) {
      replaced = present;
      back.setVisible(true);
    }
    replace.accept(template.text());
  }

  private void bringBack() {
    replace.accept(replaced);
    back.setVisible(false);
  }
}
