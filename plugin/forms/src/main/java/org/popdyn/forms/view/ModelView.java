package org.popdyn.forms.view;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.port.ModelSpec;

/** A whole model. */
public final class ModelView extends JPanel {
  public ModelView(Model model) {
    super(new BorderLayout());
    add(SpecView.of(ModelSpec.of(model)), BorderLayout.CENTER);
  }
}
