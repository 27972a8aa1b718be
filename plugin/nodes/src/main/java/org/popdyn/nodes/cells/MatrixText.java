package org.popdyn.nodes.cells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.ModelSpec;

/** Writes numeric matrices as a stage model, to which statements can be added. */
public final class MatrixText {
  /** The place of a rate, whose value does not count, in one of the seasons. */
  record Cell(int season, Rate rate) {}

  private final List<String> stages;
  private final StringBuilder text = new StringBuilder();
  private final String tooLong;

  private MatrixText(List<String> stages, String tooLong) {
    this.stages = stages.stream().map(Spelling::of).toList();
    this.tooLong = tooLong;
  }

  /** The model of one matrix, or of several as the seasons of a step. */
  public static EquationMember of(String name, List<MatrixMember> seasons, @Nullable Clock clock) {
    return of(name, seasons, clock, Map.of());
  }

  /** The same with some rates as parameters, by name and in order. */
  static EquationMember of(
      String name, List<MatrixMember> seasons, @Nullable Clock clock, Map<String, Cell> named) {
    MatrixMember first = seasons.get(0);
    MatrixText writer =
        new MatrixText(first.states(), named.isEmpty() ? "to be managed" : "to have parameters");
    writer.line("stages " + String.join(", ", writer.stages));
    if (clock != null) {
      writer.line(clock.statement());
    }
    List<Map<Rate, Double>> values = seasons.stream().map(MatrixText::values).toList();
    named.forEach(
        (parameter, cell) -> {
          double value = values.get(cell.season()).getOrDefault(cell.rate(), 0.0);
          writer.line("param " + Spelling.of(parameter) + " = " + Numbers.exact(value));
        });
    for (int season = 0; season < seasons.size(); season++) {
      if (seasons.size() > 1) {
        writer.line("\nseason " + Spelling.of(seasons.get(season).name()));
      }
      if (seasons.get(season).split() == null) {
        writer.line("# The matrix was not split, so its first row is taken to be fertility.");
      }
      writer.rates(season, values.get(season), named);
    }
    first
        .start()
        .forEach(
            (stage, count) ->
                writer.line("init " + Spelling.of(stage) + " = " + Numbers.exact(count)));
    return new EquationMember(name, writer.text.toString());
  }

  /** What is known of a model once any numeric matrices in it are written as text. */
  public static ModelSpec foretell(ModelSpec model) {
    List<String> members = model.members();
    List<String> stages = model.states();
    // Only the spec of finished numeric matrices knows its inputs but has no names.
    if (model.kind() != ModelKind.MATRIX
        || model.names() != null
        || model.inputs() == null
        || members == null
        || stages == null) {
      return model;
    }
    boolean joined = model.role() == Role.SEASONS && members.size() > 1;
    return new ModelSpec(
        model.kind(),
        joined ? Role.BATCH : model.role(),
        joined ? List.of(LifeCycles.ALL_SEASONS) : members,
        stages,
        model.parameters(),
        model.outputs(),
        model.inputs(),
        Stream.concat(stages.stream(), model.outputs().stream()).toList(),
        model.clock());
  }

  private static Map<Rate, Double> values(MatrixMember matrix) {
    Map<Rate, Double> values = new LinkedHashMap<>();
    Rate.of(matrix).forEach(rate -> values.put(rate.absent(), rate.value()));
    return values;
  }

  private void rates(int season, Map<Rate, Double> values, Map<String, Cell> named) {
    Map<Rate, String> written = new LinkedHashMap<>();
    values.forEach((rate, value) -> written.put(rate, Numbers.exact(value)));
    named.forEach(
        (parameter, cell) -> {
          if (cell.season() == season) {
            written.put(cell.rate(), Spelling.of(parameter));
          }
        });
    if (written.isEmpty()) {
      written.put(new Rate(false, 0, 0, 0), "0");
    }
    written.forEach(
        (rate, value) ->
            line(
                "%s %s -> %s = %s"
                    .formatted(
                        rate.word(), stages.get(rate.from()), stages.get(rate.to()), value)));
  }

  private void line(String line) {
    if (text.append(line).append('\n').length() > Limits.MODEL_TEXT_BYTES) {
      throw new BadInputException(
          "The matrix has too many rates "
              + tooLong
              + ": written as text, it is longer than 1 MB, which is the limit.");
    }
  }
}
