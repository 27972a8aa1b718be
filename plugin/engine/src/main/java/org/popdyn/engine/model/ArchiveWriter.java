package org.popdyn.engine.model;

import org.popdyn.engine.Numbers;

/** Writes the body of a model archive: one record a line, each starting with an at sign. */
final class ArchiveWriter {
  private final StringBuilder out = new StringBuilder();

  private ArchiveWriter() {}

  static String write(Model model) {
    ArchiveWriter writer = new ArchiveWriter();
    writer.line("role", model.role());
    Clock clock = model.clock();
    if (clock != null) {
      writer.line("clock", clock.origin(), clock.unit());
    }
    for (Member member : model.members()) {
      if (member instanceof MatrixMember matrix) {
        writer.matrix(matrix);
      } else {
        writer.line("equations", member.name());
        for (String line : ((EquationMember) member).text().split("\n", -1)) {
          writer.line("text", line);
        }
      }
    }
    for (Series series : model.series()) {
      writer.line("series", series.name(), series.use());
      if (isExtended(series)) {
        writer.line("extend", series.before(), series.after());
      }
      for (int i = 0; i < series.times().size(); i++) {
        writer.line("point", series.times().get(i), series.values().get(i));
      }
    }
    Uncertainty uncertainty = model.uncertainty();
    if (uncertainty != null) {
      writer.line("uncertain", uncertainty.parameters().toArray());
      writer.line("estimates", uncertainty.estimates().toArray());
      uncertainty.draws().forEach(draw -> writer.line("draw", draw.toArray()));
      uncertainty
          .shocks()
          .forEach(each -> writer.line("shock", each.interval(), each.score(), each.changes()));
    }
    writer.line("end");
    return writer.out.toString();
  }

  static boolean isExtended(Series series) {
    return series.before() != Series.Extension.NONE || series.after() != Series.Extension.NONE;
  }

  private void matrix(MatrixMember member) {
    line("matrix", member.name());
    line("stages", member.states().toArray());
    member.start().forEach((stage, count) -> line("start", stage, count));
    if (member.problem() != null) {
      line("problem", member.problem());
    }
    cells("A", member.matrix());
    MatrixMember.Split split = member.split();
    if (split != null) {
      line("split");
      cells("U", split.survival());
      cells("F", split.fertility());
      cells("C", split.cloning());
    }
  }

  private void cells(String part, SparseMatrix matrix) {
    matrix.forEach((from, to, rate) -> line(part, from + 1, to + 1, rate));
  }

  private void line(String keyword, Object... fields) {
    out.append('@').append(keyword);
    for (Object field : fields) {
      out.append(' ');
      if (field instanceof String text) {
        out.append('"').append(escape(text)).append('"');
      } else {
        out.append(field instanceof Double number ? Numbers.exact(number) : field.toString());
      }
    }
    out.append('\n');
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
