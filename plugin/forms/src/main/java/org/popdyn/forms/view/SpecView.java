package org.popdyn.forms.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.popdyn.forms.widget.Note;
import org.popdyn.nodes.port.ModelSpec;

/** What is known of a model before its node has run. What is not known is said to be so. */
public final class SpecView {
  private SpecView() {}

  public static JComponent of(ModelSpec spec) {
    JPanel lists = new JPanel(new GridLayout(1, 0, 8, 0));
    String summary = Summary.of(spec);
    List<String> members = spec.members();
    if (members != null && members.size() > 1) {
      lists.add(Listing.names(Summary.member(spec), members));
    }
    if (!spec.populations().isEmpty()) {
      lists.add(Listing.names("Population", spec.populations()));
    }
    List<String> states = spec.states();
    if (states != null && !states.isEmpty()) {
      lists.add(Listing.names(Summary.states(spec.kind()), states));
    } else if (states == null) {
      String noun = Summary.states(spec.kind()).toLowerCase(Locale.ROOT);
      summary += " The " + noun + "s are not known until the node has run";
      summary += members != null && members.size() > 1 ? ", or are not the same in all." : ".";
    }
    if (!spec.parameters().isEmpty()) {
      lists.add(Listing.values("Parameter", spec.parameters()));
    }
    List<String> inputs = spec.inputs();
    if (inputs != null && !inputs.isEmpty()) {
      lists.add(Listing.names("Input", inputs));
    }
    if (!spec.outputs().isEmpty()) {
      lists.add(Listing.names("Output", spec.outputs()));
    }
    JPanel view = new JPanel(new BorderLayout(0, 8));
    view.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    view.add(new Note(summary), BorderLayout.NORTH);
    view.add(lists, BorderLayout.CENTER);
    view.setPreferredSize(new Dimension(720, 360));
    return view;
  }
}
