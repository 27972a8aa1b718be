package org.popdyn.nodes.stability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.equilibrium.Balance;
import org.popdyn.engine.roots.Characteristic;
import org.popdyn.engine.roots.Root;
import org.popdyn.engine.roots.Verdict;
import org.popdyn.engine.stability.Criteria;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/** The tables of each equilibrium's roots, of its leading vector, and of the classical criteria. */
final class RootTables {
  static final Port SPECTRUM = Port.table("spectrum");
  static final Port EIGENVECTOR = Port.table("eigenvector");
  static final Port CRITERIA = Port.table("criteria");

  static final TableSpec VECTOR_SPEC =
      labelled(
          Column.text("variable"),
          Column.number("re"),
          Column.number("im"),
          Column.number("share"),
          Column.number("ratio"),
          Column.number("limit"));

  static final TableSpec CRITERIA_SPEC =
      labelled(
          Column.text("criterion"),
          Column.number("coefficient"),
          Column.number("margin"),
          new Column("met", Column.Type.FLAG),
          Column.text("problem"));

  /** An output has a limit if it is the same for populations of these two tiny sizes. */
  private static final double[] SMALL = {1e-25, 3e-31};

  private static final double SAME = 1e-9;

  private RootTables() {}

  private static TableSpec labelled(Column... columns) {
    return new TableSpec(Stream.concat(Finding.labels().stream(), Stream.of(columns)).toList());
  }

  /** Only multipliers have a column for the modulus, by which a plot knows them. */
  static TableSpec spectrumSpec(boolean inSteps) {
    return labelled(
        Stream.of("root", "re", "im", "modulus", "error")
            .filter(name -> inSteps || !name.equals("modulus"))
            .map(Column::number)
            .toArray(Column[]::new));
  }

  static void writeSpectrum(Finding finding, int wanted, RowSink rows) {
    int rank = 0;
    int listed = 0;
    for (Root root :
        finding.leading().isEmpty() ? List.<Root>of() : finding.stability.roots().roots()) {
      if (listed++ >= wanted && !root.isUnstable() && !root.isNeutral()) {
        continue;
      }
      for (int member = 0; member < root.count(); member++) {
        finding.label(rows);
        rows.number(++rank);
        rows.number(root.value().re() + 0.0);
        rows.number((1 - 2 * member) * root.value().im() + 0.0);
        if (finding.balance.inSteps()) {
          rows.number(root.value().modulus());
        }
        rows.number(Numbers.significant(root.error(), 2));
        rows.endRow();
      }
    }
  }

  static void writeVector(Finding finding, RowSink rows) {
    Complex[] vector = finding.vector();
    Balance balance = finding.balance;
    boolean settles = finding.hasLimit();
    double sum =
        settles
            ? Arrays.stream(vector, 0, balance.amounts()).mapToDouble(Complex::re).sum()
            : Double.NaN;
    double first = settles && vector[0].re() > 0 ? vector[0].re() : Double.NaN;
    for (int i = 0; i < vector.length; i++) {
      double re = vector[i].re() + 0.0;
      write(
          finding,
          balance.unknowns().get(i),
          rows,
          re,
          vector[i].im() + 0.0,
          i < balance.amounts() ? re / sum : Double.NaN,
          re / first,
          Double.NaN);
    }
    if (!settles) {
      return;
    }
    double[][] values =
        Arrays.stream(SMALL)
            .mapToObj(
                size -> Arrays.stream(vector).mapToDouble(element -> size * element.re()).toArray())
            .map(x -> balance.values(x, balance.parameters(), finding.rate()))
            .toArray(double[][]::new);
    List<String> columns = balance.columns();
    for (int k = 0; k < columns.size(); k++) {
      if (!balance.unknowns().contains(columns.get(k))
          && Math.abs(values[0][k] - values[1][k]) <= SAME * Math.abs(values[1][k])
          && Double.isFinite(values[1][k])) {
        write(
            finding,
            columns.get(k),
            rows,
            Double.NaN,
            Double.NaN,
            Double.NaN,
            Double.NaN,
            values[1][k] + 0.0);
      }
    }
  }

  private static void write(Finding finding, String variable, RowSink rows, double... numbers) {
    finding.label(rows);
    rows.text(variable);
    Arrays.stream(numbers).forEach(rows::number);
    rows.endRow();
  }

  static void writeCriteria(Finding finding, RowSink rows) {
    Characteristic equations = finding.stability.characteristic();
    boolean polynomial = equations != null && equations.isPolynomial();
    Criteria criteria =
        Criteria.of(
            polynomial ? finding.stability.roots().roots() : List.of(), finding.balance.inSteps());
    int degree = criteria.polynomial().size() - 1;
    for (int k = 0; k <= degree; k++) {
      writeCriterion(
          finding,
          "a" + k + " of z^" + (degree - k),
          criteria.polynomial().get(k) + 0.0,
          Double.NaN,
          null,
          rows);
    }
    for (Criteria.Condition condition : criteria.conditions()) {
      writeCriterion(finding, condition.name(), Double.NaN, condition.margin() + 0.0, null, rows);
    }
    if (degree < 0) {
      String problem =
          finding.leading().isEmpty()
              ? "There are no roots here, and so no polynomial."
              : polynomial
                  ? "The polynomial's degree is above "
                      + Criteria.HIGHEST_DEGREE
                      + ", where its coefficients have too few digits. Use the spectrum."
                  : "With delays or ages the characteristic equation is no polynomial. Use the spectrum.";
      writeCriterion(finding, null, Double.NaN, Double.NaN, problem, rows);
    }
  }

  private static void writeCriterion(
      Finding finding,
      @Nullable String name,
      double coefficient,
      double margin,
      @Nullable String problem,
      RowSink rows) {
    // On the boundary, the sign of a margin is that of rounding.
    boolean open = Double.isNaN(margin) || finding.stability.verdict() == Verdict.NEUTRAL;
    finding.label(rows);
    rows.text(name);
    rows.number(coefficient);
    rows.number(margin);
    rows.flag(open ? null : margin > 0);
    rows.text(problem);
    rows.endRow();
  }
}
