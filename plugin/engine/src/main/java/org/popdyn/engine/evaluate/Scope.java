package org.popdyn.engine.evaluate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.language.compile.Formula;
import org.popdyn.engine.language.compile.Past;
import org.popdyn.engine.language.term.Term;

/** What compiled code reads for one row: the varied quantity, integrals and their variables. */
final class Scope implements Past {
  private final Runnable pulse;
  private final double[] varied = new double[1];
  private final Map<Term, Integrand> integrands = new HashMap<>();
  private final Set<Term> diverged = new HashSet<>();
  private double[] variables = {};

  Scope(Runnable pulse) {
    this.pulse = pulse;
  }

  void begin(double value) {
    varied[0] = value;
    diverged.clear();
  }

  double varied() {
    return varied[0];
  }

  /** Whether the quadrature of this term gave up in the present row. */
  boolean diverged(Term term) {
    return diverged.contains(term);
  }

  void evaluate(Formula formula, double[] results) {
    formula.evaluate(Double.NaN, varied, this, results);
  }

  void setVariable(int index, double value) {
    variables[index] = value;
  }

  @Override
  public double variable(int index) {
    return variables[index];
  }

  @Override
  public double value(int state, double time) {
    throw new IllegalStateException("A section reads no past");
  }

  @Override
  public double integral(Term integral, double from, double to, double time, double[] present) {
    int index = integral.index();
    if (index >= variables.length) {
      variables = Arrays.copyOf(variables, index + 1);
    }
    double outer = variables[index];
    Quadrature quadrature = new Quadrature(integrand(integral), pulse);
    double value = quadrature.between(from, to);
    if (quadrature.diverged()) {
      diverged.add(integral);
    }
    variables[index] = outer;
    integrand(integral).record(value);
    return value;
  }

  Integrand integrand(Term integral) {
    return integrands.computeIfAbsent(integral, term -> new Integrand(term, this));
  }
}
