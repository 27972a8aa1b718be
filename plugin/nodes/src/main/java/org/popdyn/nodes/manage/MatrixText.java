package org.popdyn.nodes.manage;

import java.util.List;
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
final class MatrixText {
  /** Parts that miss their cell by less than this share do so by rounding. */
  private static final double ROUNDING = 1e-15;

  private final List<String> stages;
  private final StringBuilder text = new StringBuilder();

  private MatrixText(List<String> stages) {
    this.stages = stages.stream().map(Spelling::of).toList();
  }

  /** The model of one matrix, or of several as the seasons of a step. */
  static EquationMember of(String name, List<MatrixMember> seasons, @Nullable Clock clock) {
    MatrixMember first = seasons.get(0);
    MatrixText writer = new MatrixText(first.states());
    writer.line("stages " + String.join(", ", writer.stages));
    if (clock != null) {
      writer.line(clock.statement());
    }
    for (MatrixMember season : seasons) {
      if (seasons.size() > 1) {
        writer.line("\nseason " + Spelling.of(season.name()));
      }
      writer.rates(season);
    }
    first
        .start()
        .forEach(
            (stage, count) ->
                writer.line("init " + Spelling.of(stage) + " = " + Numbers.exact(count)));
    return new EquationMember(name, writer.text.toString());
  }

  /** What is known of a model once any numeric matrices in it are written as text. */
  static ModelSpec foretell(ModelSpec model) {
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

  private void rates(MatrixMember matrix) {
    MatrixMember.Split split = matrix.split();
    if (split == null) {
      line("# The matrix was not split, so its first row is taken to be fertility.");
    }
    int length = text.length();
    matrix.matrix().forEach((from, to, rate) -> cell(split, from, to, rate));
    if (text.length() == length) {
      flow("survive", 0, 0, 0);
    }
  }

  /** The cell is authoritative, so parts that disagree give only its proportions. */
  private void cell(MatrixMember.@Nullable Split split, int from, int to, double rate) {
    double alive = split == null ? 0 : split.survival().rate(from, to);
    double born =
        split == null ? 0 : split.fertility().rate(from, to) + split.cloning().rate(from, to);
    if (alive > 0 && born > 0) {
      double scale = rate / (alive + born);
      scale = Math.abs(scale - 1) < ROUNDING ? 1 : scale;
      flow("survive", from, to, alive * scale);
      flow("breed", from, to, born * scale);
    } else {
      flow(born > 0 || (alive <= 0 && to == 0) ? "breed" : "survive", from, to, rate);
    }
  }

  private void flow(String word, int from, int to, double rate) {
    line(word + " " + stages.get(from) + " -> " + stages.get(to) + " = " + Numbers.exact(rate));
  }

  private void line(String line) {
    if (text.append(line).append('\n').length() > Limits.MODEL_TEXT_BYTES) {
      throw new BadInputException(
          "The matrix has too many rates to be managed: written as text, it is longer than 1 MB, which is the limit.");
    }
  }
}
