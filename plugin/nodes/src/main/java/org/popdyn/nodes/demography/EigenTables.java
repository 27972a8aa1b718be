package org.popdyn.nodes.demography;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.demography.Mode;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.nodes.port.Port;

/** The outputs of Matrix Analysis with a row for each eigenvalue, and for each of its stages. */
final class EigenTables {
  record Eigenvalue(Study study, int number, Mode mode) {
    Quantity part(@Nullable Complex z, ToDoubleFunction<Complex> part) {
      return z == null
          ? Quantity.undefined(requireNonNull(mode.problem()))
          : Quantity.of(part.applyAsDouble(z) + 0.0);
    }

    Quantity period() {
      Complex z = mode.value();
      return z != null && Double.isInfinite(z.period())
          ? Quantity.undefined("this part does not oscillate")
          : part(z, Complex::period);
    }

    Quantity coefficient(ToDoubleFunction<Complex> part) {
      return study.ofStart(
          shares -> part(mode.coefficient(study.analysis.byStage(study.cycle.start())), part));
    }
  }

  record Element(Eigenvalue of, int stage) {
    Quantity part(List<Complex> vector, ToDoubleFunction<Complex> part) {
      return of.part(vector.isEmpty() ? null : vector.get(stage), part);
    }
  }

  static final Output<Eigenvalue> VALUES =
      new Output<>(
          Port.table("eigenvalues"),
          new Form<Eigenvalue>()
              .text("matrix", e -> e.study().cycle.name())
              .number("number", Eigenvalue::number)
              .quantity("re", e -> e.part(e.mode().value(), Complex::re))
              .quantity("im", e -> e.part(e.mode().value(), Complex::im))
              .quantity("modulus", e -> e.part(e.mode().value(), Complex::modulus))
              .quantity("period", Eigenvalue::period)
              .quantity("coefficient_re", e -> e.coefficient(Complex::re))
              .quantity("coefficient_im", e -> e.coefficient(Complex::im)),
          EigenTables::values);

  static final Output<Element> VECTORS =
      new Output<>(
          Port.table("eigenvectors"),
          new Form<Element>()
              .text("matrix", e -> e.of().study().cycle.name())
              .number("number", e -> e.of().number())
              .text("stage", e -> e.of().study().cycle.stages().get(e.stage()))
              .quantity("right_re", e -> e.part(e.of().mode().right(), Complex::re))
              .quantity("right_im", e -> e.part(e.of().mode().right(), Complex::im))
              .quantity("left_re", e -> e.part(e.of().mode().left(), Complex::re))
              .quantity("left_im", e -> e.part(e.of().mode().left(), Complex::im)),
          EigenTables::elements);

  private EigenTables() {}

  private static void values(Study study, Consumer<Eigenvalue> rows) {
    List<Mode> modes = study.modes.get();
    for (int i = 0; i < modes.size(); i++) {
      rows.accept(new Eigenvalue(study, i + 1, modes.get(i)));
    }
  }

  private static void elements(Study study, Consumer<Element> rows) {
    values(
        study,
        value -> {
          for (int stage = 0; stage < study.cycle.stages().size(); stage++) {
            rows.accept(new Element(value, stage));
          }
        });
  }
}
