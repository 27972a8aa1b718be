package org.popdyn.engine.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;

/** Reads what {@link ArchiveWriter} wrote, and refuses anything else, a cut-off file too. */
final class ArchiveReader {
  private final Iterator<String> lines;
  private int number = 1;

  /** The line that is to be taken next; null at the end. */
  private @Nullable ArchiveLine ahead;

  private ArchiveReader(Iterator<String> lines) {
    this.lines = lines;
    advance();
  }

  /** Reads the lines one at a time, of which the first is the version line. */
  static Model read(Iterator<String> lines) {
    lines.next();
    return new ArchiveReader(lines).model();
  }

  private Model model() {
    Role role = take("@role").value(0, Role::valueOf);
    Clock clock = null;
    if (at("@clock")) {
      ArchiveLine line = take("@clock");
      clock = new Clock(line.value(0, LocalDate::parse), line.value(1, Clock.Unit::valueOf));
    }
    List<Member> members = new ArrayList<>();
    while (at("@matrix") || at("@equations")) {
      members.add(at("@matrix") ? matrix() : equations());
    }
    List<Series> series = new ArrayList<>();
    while (at("@series")) {
      series.add(series());
    }
    Uncertainty uncertainty = at("@uncertain") ? uncertainty() : null;
    take("@end");
    if (ahead != null) {
      throw ahead.damaged();
    }
    return new Model(role, members, series, clock, uncertainty);
  }

  private Uncertainty uncertainty() {
    ArchiveLine header = take("@uncertain");
    List<String> names = header.fields();
    if (names.isEmpty()) {
      throw header.damaged();
    }
    List<Double> estimates = values(take("@estimates"), names.size());
    List<List<Double>> draws = new ArrayList<>();
    do {
      draws.add(values(take("@draw"), names.size()));
    } while (at("@draw"));
    List<Shock> shocks =
        all("@shock").stream()
            .map(line -> new Shock(line.decimal(0), line.text(1), line.text(2)))
            .toList();
    return new Uncertainty(names, estimates, draws, shocks);
  }

  private static List<Double> values(ArchiveLine line, int count) {
    if (line.fields().size() != count) {
      throw line.damaged();
    }
    return IntStream.range(0, count).mapToObj(line::decimal).toList();
  }

  private Member equations() {
    String name = take("@equations").text(0);
    StringJoiner text = new StringJoiner("\n");
    while (at("@text")) {
      Limits.checkModelText(text.add(take("@text").text(0)).length());
    }
    return new EquationMember(name, text.toString());
  }

  private Member matrix() {
    String name = take("@matrix").text(0);
    List<String> stages = take("@stages").fields();
    Map<String, Double> start = new LinkedHashMap<>();
    all("@start").forEach(line -> start.put(line.text(0), line.decimal(1)));
    String problem = at("@problem") ? take("@problem").text(0) : null;
    int size = stages.size();
    SparseMatrix matrix = cells("@A", size);
    MatrixMember.Split split = null;
    if (at("@split")) {
      take("@split");
      split = new MatrixMember.Split(cells("@U", size), cells("@F", size), cells("@C", size));
    }
    return new MatrixMember(name, stages, matrix, split, start, problem);
  }

  private SparseMatrix cells(String part, int size) {
    return SparseMatrix.of(
        size,
        cells -> {
          while (at(part)) {
            ArchiveLine line = take(part);
            int from = line.value(0, Integer::parseInt);
            int to = line.value(1, Integer::parseInt);
            if (Math.min(from, to) < 1 || Math.max(from, to) > size || line.decimal(2) < 0) {
              throw line.damaged();
            }
            cells.visit(from - 1, to - 1, line.decimal(2));
          }
        });
  }

  private Series series() {
    ArchiveLine header = take("@series");
    ArchiveLine extend = at("@extend") ? take("@extend") : null;
    List<Double> times = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    while (at("@point")) {
      ArchiveLine point = take("@point");
      times.add(point.decimal(0));
      values.add(point.decimal(1));
    }
    return new Series(
        header.text(0),
        header.value(1, Series.Use::valueOf),
        times,
        values,
        extension(extend, 0),
        extension(extend, 1));
  }

  private static Series.Extension extension(@Nullable ArchiveLine line, int field) {
    return line == null ? Series.Extension.NONE : line.value(field, Series.Extension::valueOf);
  }

  private void advance() {
    ahead = null;
    while (ahead == null && lines.hasNext()) {
      String line = lines.next();
      number++;
      ahead = line.isBlank() ? null : ArchiveLine.parse(number, line);
    }
  }

  private boolean at(String keyword) {
    return ahead != null && ahead.keyword().equals(keyword);
  }

  private ArchiveLine take(String keyword) {
    ArchiveLine line = ahead;
    if (line == null) {
      throw new BadInputException(
          "The saved model is cut off before its end. Save it again from its source.");
    }
    if (!at(keyword)) {
      throw line.damaged();
    }
    advance();
    return line;
  }

  private List<ArchiveLine> all(String keyword) {
    List<ArchiveLine> run = new ArrayList<>();
    while (at(keyword)) {
      run.add(take(keyword));
    }
    return run;
  }
}
