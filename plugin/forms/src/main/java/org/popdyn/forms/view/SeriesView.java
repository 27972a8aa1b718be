package org.popdyn.forms.view;

import java.awt.BorderLayout;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.forms.widget.PlainTable;
import org.popdyn.nodes.time.Dates;

/** The series that are attached to a model: how each is read, and the rows of the chosen one. */
final class SeriesView {
  private SeriesView() {}

  static JComponent of(Model model) {
    List<Series> all = model.series();
    JTable list =
        Listing.table(
            List.of("Series", "Kind", "Rows", "Before the table", "After the table"),
            all.stream().map(SeriesView::description).toList());
    list.setName("series");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    JScrollPane rows = new JScrollPane();
    list.getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (list.getSelectedRow() >= 0) {
                rows.setViewportView(rows(all.get(list.getSelectedRow()), model.clock()));
              }
            });
    list.setRowSelectionInterval(0, 0);
    JPanel view = new JPanel(new BorderLayout(0, 8));
    view.add(new JScrollPane(list), BorderLayout.NORTH);
    view.add(rows, BorderLayout.CENTER);
    return view;
  }

  private static List<String> description(Series series) {
    String kind =
        switch (series.use()) {
          case LINEAR_INPUT -> "input, linear";
          case STEPWISE_INPUT -> "input, stepwise";
          case HISTORY -> "history";
        };
    return List.of(
        series.name(),
        kind,
        String.valueOf(series.times().size()),
        words(series.before()),
        words(series.after()));
  }

  private static String words(Series.Extension extension) {
    return switch (extension) {
      case NONE -> "unknown";
      case MEAN -> "its mean";
      case REPEAT -> "repeated";
      case NEAREST -> "the nearest value";
    };
  }

  private static JTable rows(Series series, @Nullable Clock clock) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < series.times().size(); i++) {
      double time = series.times().get(i);
      String value = PlainTable.cell(series.values().get(i));
      if (clock == null) {
        rows.add(List.of(PlainTable.cell(time), value));
      } else {
        LocalDateTime date = Dates.at(time, clock);
        rows.add(List.of(PlainTable.cell(time), date == null ? "" : Dates.brief(date), value));
      }
    }
    JTable table =
        Listing.table(
            clock == null ? List.of("Time", "Value") : List.of("Time", "Date", "Value"), rows);
    table.setName("points");
    return table;
  }
}
