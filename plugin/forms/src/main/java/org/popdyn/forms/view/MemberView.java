package org.popdyn.forms.view;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.forms.editor.ModelTextPane;
import org.popdyn.forms.widget.Note;
import org.popdyn.forms.widget.Palette;

/** One member of a model: its text and parameters, or its matrix and that matrix's parts. */
public final class MemberView {
  private MemberView() {}

  public static JComponent of(Member member) {
    return member instanceof MatrixMember matrix ? matrix(matrix) : text((EquationMember) member);
  }

  private static JComponent text(EquationMember member) {
    JPanel view = new JPanel(new BorderLayout(8, 0));
    view.add(ModelTextPane.readOnly(member.text()), BorderLayout.CENTER);
    if (!member.parameters().isEmpty()) {
      view.add(Listing.values("Parameter", member.parameters()), BorderLayout.EAST);
    }
    return view;
  }

  private static JComponent matrix(MatrixMember member) {
    String problem = member.problem();
    if (problem != null) {
      // Its cells are all 0, which must not pass for data.
      return new Note(Names.quote(member.name()) + " cannot be used. " + problem, Palette.ERROR);
    }
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Matrix (A)", new MatrixGrid(member.states(), member.matrix()));
    MatrixMember.Split split = member.split();
    if (split != null) {
      tabs.addTab("Survival (U)", new MatrixGrid(member.states(), split.survival()));
      tabs.addTab("Fertility (F)", new MatrixGrid(member.states(), split.fertility()));
      tabs.addTab("Cloning (C)", new MatrixGrid(member.states(), split.cloning()));
    }
    if (!member.start().isEmpty()) {
      Map<String, Double> start = new LinkedHashMap<>();
      member.states().forEach(stage -> start.put(stage, member.start().getOrDefault(stage, 0.0)));
      tabs.addTab("Starting values", Listing.values("Stage", start));
    }
    String reading =
        "A cell is what one individual of the column's stage gives to the row's stage in one step."
            + (split == null ? " The first row counts as fertility." : "");
    JPanel view = new JPanel(new BorderLayout(0, 4));
    view.add(tabs, BorderLayout.CENTER);
    view.add(new Note(reading, Palette.QUIET), BorderLayout.SOUTH);
    return view;
  }
}
