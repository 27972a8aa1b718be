package org.popdyn.forms.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.widget.Note;
import org.popdyn.nodes.port.ModelSpec;

/** A whole model, one member at a time, because a batch may hold thousands. */
public final class ModelView extends JPanel {
  private final JPanel shown = new JPanel(new BorderLayout());

  public ModelView(Model model) {
    super(new BorderLayout(8, 8));
    setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    shown.setPreferredSize(new Dimension(860, 420));
    add(new Note(Summary.of(model)), BorderLayout.NORTH);
    add(model.series().isEmpty() ? shown : withSeries(model), BorderLayout.CENTER);
    if (model.members().size() > 1) {
      add(chooser(model), BorderLayout.WEST);
    }
    display(model.members().get(0));
  }

  private JTabbedPane withSeries(Model model) {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Model", shown);
    tabs.addTab("Series", SeriesView.of(model));
    return tabs;
  }

  private JScrollPane chooser(Model model) {
    List<Member> members = model.members();
    List<String> names =
        members.stream()
            .map(member -> member.name() + (Summary.isUnusable(member) ? " (unusable)" : ""))
            .toList();
    JTable list = Listing.nameTable(Summary.member(ModelSpec.of(model)), names);
    list.setName("members");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setRowSelectionInterval(0, 0);
    list.getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (list.getSelectedRow() >= 0) {
                display(members.get(list.getSelectedRow()));
              }
            });
    return new JScrollPane(list);
  }

  private void display(Member member) {
    shown.removeAll();
    shown.add(MemberView.of(member), BorderLayout.CENTER);
    shown.revalidate();
    shown.repaint();
  }
}
