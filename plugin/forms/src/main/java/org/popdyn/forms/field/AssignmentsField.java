package org.popdyn.forms.field;

import javax.swing.JComponent;

/** A field that is a table of names and new values. */
abstract class AssignmentsField implements Field {
  final Assignments rows;
  final AssignmentTable table;

  AssignmentsField(Assignments rows, Runnable edited) {
    this.rows = rows;
    table = new AssignmentTable(rows, edited);
  }

  @Override
  public final JComponent component() {
    return table.pane();
  }

  @Override
  public final Shape shape() {
    return Shape.LIST;
  }

  @Override
  public final void commit() {
    table.commit();
  }
}
