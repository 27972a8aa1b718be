package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Enclosure;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Looks at the ages that lines test. A window that holds no age of its population is refused, and
 * one that reaches beyond them gets a warning.
 */
final class AgeWindows {
  private record Line(int population, Term term, Span span, String subject, boolean mustAct) {}

  private final Faults faults;
  private final List<Line> lines = new ArrayList<>();

  AgeWindows(Faults faults) {
    this.faults = faults;
  }

  /**
   * Notes a term of the age.
   *
   * @param mustAct whether it is a mistake if its tests make it 0 at every age
   */
  void add(int population, Term term, Span span, String subject, boolean mustAct) {
    lines.add(new Line(population, term, span, subject, mustAct));
  }

  List<String> check(List<AgeStructure.Population> populations, Evaluator fixed) {
    List<String> warnings = new ArrayList<>();
    for (Line line : lines) {
      AgeStructure.Population population = populations.get(line.population);
      double last =
          population.lastAge() == null ? Double.MAX_VALUE : fixed.value(population.lastAge());
      double[] tested = testedAges(line.term, fixed);
      String range =
          Names.quote(population.name())
              + " has the ages "
              + (population.lastAge() == null ? "from 0 on" : "0 to " + Numbers.brief(last));
      double[] outside = DoubleStream.of(tested).filter(age -> age < 0 || age > last).toArray();
      if (tested.length > 0 && isEmpty(line, tested, last, fixed)) {
        faults.add(
            line.span,
            line.subject
                + " applies at no age: its window, at age "
                + String.join(
                    " and ", DoubleStream.of(tested).limit(4).mapToObj(Numbers::brief).toList())
                + ", is empty or outside the age range. "
                + range
                + ", and a window runs from the lower age to the higher.");
      } else if (outside.length > 0) {
        warnings.add(
            line.span.place()
                + ": a window reaches age "
                + Numbers.brief(outside[0])
                + ", outside the age range: "
                + range
                + ", and nobody lives beyond them.");
      }
    }
    return warnings;
  }

  private static double[] testedAges(Term root, Evaluator fixed) {
    DoubleStream.Builder ages = DoubleStream.builder();
    for (Term term : Term.inOrder(List.of(root), Term::isFixed)) {
      for (int side = 0; side < 2 && (term.op() == Op.LESS || term.op() == Op.AT_MOST); side++) {
        if (AgeStructure.isAge(term.argument(side)) && term.argument(1 - side).isFixed()) {
          ages.add(fixed.value(term.argument(1 - side)));
        }
      }
    }
    return ages.build().sorted().distinct().toArray();
  }

  /** Whether, between any two tested ages, the line has no effect. */
  private static boolean isEmpty(Line line, double[] tested, double last, Evaluator fixed) {
    Enclosure enclosure = new Enclosure(List.of(line.term), fixed);
    enclosure.inputs().forEach(input -> enclosure.of(input).setAnything());
    double from = 0;
    for (double to :
        DoubleStream.concat(DoubleStream.of(tested), DoubleStream.of(last)).toArray()) {
      if (to > from && to <= last) {
        double middle = from + (to - from) / 2;
        enclosure.inputs().stream()
            .filter(AgeStructure::isAge)
            .forEach(age -> enclosure.of(age).set(middle));
        enclosure.propagate();
        if (!isIdle(line, enclosure)) {
          return false;
        }
        from = to;
      }
    }
    return true;
  }

  private static boolean isIdle(Line line, Enclosure enclosure) {
    // A line that sets a density may set it to 0, so only its own window counts.
    Term root = line.mustAct || line.term.op() != Op.CHOOSE ? line.term : line.term.argument(0);
    Set<Term> zero = new HashSet<>();
    Set<Term> steady = new HashSet<>();
    for (Term term : Term.inOrder(List.of(root))) {
      List<Term> parts = term.arguments();
      if (!term.isFixed() && isSteadyTest(term, steady)) {
        steady.add(term);
      }
      boolean isZero =
          switch (term.op()) {
            case CONSTANT -> term.value() == 0;
            case MULTIPLY -> parts.stream().anyMatch(zero::contains);
            case DIVIDE -> zero.contains(parts.get(0));
            case CHOOSE ->
                steady.contains(parts.get(0))
                    && zero.contains(parts.get(isFalse(enclosure.of(parts.get(0))) ? 2 : 1));
            default -> steady.contains(term) && isFalse(enclosure.of(term));
          };
      if (isZero && (line.mustAct || term.equals(root))) {
        zero.add(term);
      }
    }
    return zero.contains(root);
  }

  /** Whether a test has one value between two tested ages. */
  private static boolean isSteadyTest(Term term, Set<Term> steady) {
    return switch (term.op()) {
      case LESS, AT_MOST ->
          term.arguments().stream().allMatch(a -> AgeStructure.isAge(a) || a.isFixed());
      case AND, OR, NOT -> steady.containsAll(term.arguments());
      default -> false;
    };
  }

  private static boolean isFalse(Bounds test) {
    return test.isPoint() && test.low() == 0;
  }
}
