package org.popdyn.forms;

import javax.swing.JComponent;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.view.ModelView;
import org.popdyn.forms.view.SpecView;
import org.popdyn.nodes.port.ModelSpec;

/** The read-only views of the Model port. Call these on the Swing thread. */
public final class ModelViews {
  private ModelViews() {}

  /** The whole model: its members' text or matrices, and their values. */
  public static JComponent of(Model model) {
    return new ModelView(model);
  }

  /** What is known of a model before its node has run. */
  public static JComponent of(ModelSpec spec) {
    return SpecView.of(spec);
  }
}
