package org.popdyn.forms;

import java.awt.Component;
import java.awt.Container;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridBagLayoutInfo;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import org.popdyn.forms.field.Field;
import org.popdyn.forms.widget.Page;

/** Lays out a form's rows, with the advanced ones folded away under the others. */
final class FormPage {
  private static final int GAP = 4;

  private final Page page = new Page(new WidthFirstGrid());
  private final JScrollPane pane = page.inScrollPane();
  private final JCheckBox advanced = new JCheckBox("Show advanced settings");
  private final Component slack = Box.createGlue();
  private final boolean folds;
  private int line;

  /** A page that shows all its rows, because it is itself out of the way. */
  FormPage() {
    folds = false;
  }

  FormPage(Runnable folded) {
    folds = true;
    advanced.setBorder(BorderFactory.createEmptyBorder(GAP, 0, 0, 0));
    advanced.addActionListener(
        event -> {
          folded.run();
          if (advanced.isSelected()) {
            pane.validate();
            page.scrollRectToVisible(
                new Rectangle(0, advanced.getY(), 1, pane.getViewport().getHeight()));
          }
        });
  }

  JScrollPane inScrollPane() {
    return pane;
  }

  void fill(List<FormRow> rows) {
    page.removeAll();
    line = 0;
    advanced.setSelected(false);
    rows.stream().filter(row -> !row.setting().advanced()).forEach(this::add);
    if (folds) {
      page.add(advanced, wide());
    }
    rows.stream().filter(row -> row.setting().advanced()).forEach(this::add);
    GridBagConstraints rest = wide();
    // Takes the spare height only while no list or editor wants it.
    rest.weighty = 1e-6;
    rest.insets = new Insets(0, 0, 0, 0);
    page.add(slack, rest);
  }

  boolean showsAdvanced() {
    return advanced.isSelected();
  }

  void unfold() {
    advanced.setSelected(true);
  }

  void refresh(boolean anyAdvanced) {
    advanced.setVisible(anyAdvanced);
    page.revalidate();
    page.repaint();
  }

  private void add(FormRow row) {
    Field.Shape shape = row.field().shape();
    GridBagConstraints label = wide();
    GridBagConstraints body;
    if (shape == Field.Shape.PAGE) {
      body = wide();
    } else {
      body = (GridBagConstraints) label.clone();
      body.gridx = 1;
      body.gridwidth = 1;
      label.gridwidth = 1;
      label.weightx = 0;
      label.fill = GridBagConstraints.HORIZONTAL;
      label.insets = new Insets(GAP + labelDrop(row), 0, GAP, 3 * GAP);
    }
    body.weighty = shape == Field.Shape.LINE ? 0 : 1;
    page.add(row.label(), label);
    page.add(row.body(), body);
  }

  /** How far down a label goes to stand level with its field's first line. */
  private static int labelDrop(FormRow row) {
    if (row.field().shape() != Field.Shape.LINE) {
      return GAP;
    }
    int spare =
        row.field().component().getPreferredSize().height - row.label().getPreferredSize().height;
    return Math.max(0, spare / 2);
  }

  private GridBagConstraints wide() {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.gridy = line++;
    place.gridwidth = 2;
    place.weightx = 1;
    place.anchor = GridBagConstraints.NORTHWEST;
    place.fill = GridBagConstraints.BOTH;
    place.insets = new Insets(GAP, 0, GAP, 0);
    return place;
  }

  /**
   * A plain grid that is short of width also shrinks every table to no height. This one does not.
   */
  private static final class WidthFirstGrid extends GridBagLayout {
    @Override
    protected GridBagLayoutInfo getLayoutInfo(Container parent, int sizes) {
      return super.getLayoutInfo(parent, PREFERREDSIZE);
    }
  }
}
