package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicHTML;

/** Checks that a name which Swing could take for HTML is drawn as it is spelt. */
final class MarkupCheck {
  static final String NAME = "<html><b>x";

  private MarkupCheck() {}

  static void assertShownAsText(JComponent whole) {
    assertShownAsText(whole, NAME);
  }

  static void assertShownAsText(JComponent whole, String name) {
    assertThat(Parts.texts(whole)).contains(name);
    Parts.visitDrawn(
        whole,
        part -> {
          assertThat(part.getClientProperty(BasicHTML.propertyKey)).as("HTML in %s", part).isNull();
          assertThat(String.valueOf(part.getToolTipText())).doesNotContain("<b>", "<img");
        });
  }
}
