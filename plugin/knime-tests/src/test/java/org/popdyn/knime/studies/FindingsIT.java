package org.popdyn.knime.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each study, and holds every figure that it quotes as a result to the truth. */
class FindingsIT {
  @TempDir Path folder;

  @Test
  void iguana() throws IOException {
    Results r = new Results(Study.IGUANA, folder);
    double lambda = Truth.of("iguana-seasonal", "lambda");
    r.confirm("1.0285", r.number("growth.csv", "lambda"), lambda);
    r.confirm(
        "61.8",
        r.number("projection.csv", "novice", "time=17")
            + r.number("projection.csv", "mature", "time=17"),
        Truth.of("iguana-seasonal", "adults(17)"));
    // The cells' elasticities sum to 1, and births and the two steps of the young have equal ones.
    double young = Truth.of("iguana-seasonal", "sensitivity.qH") * 0.17 / lambda;
    r.confirm(
        "0.669",
        r.number("cells.csv", "elasticity", "from_stage=mature", "to_stage=mature"),
        Truth.of("iguana-seasonal", "elasticity.pMB") - 1 + 3 * young);
    confirmTheHunting(r);

    r.confirm("46,913", r.number("habitat.csv", "x", "scenario=loss", "time=2000"), 46913);
    r.confirm(
        "35,237",
        r.number("habitat.csv", "x", "scenario=loss", "time=2017"),
        Truth.of("iguana-habitat", "x(17)"));
    r.confirm(
        "3,518",
        r.number("habitat.csv", "x", "scenario=loss that also kills", "time=2017"),
        Truth.of("iguana-habitat-response", "x(17)"));

    double hybrids = r.number("coexistence.csv", "h", "stable=true");
    r.confirm("1.39", hybrids, Truth.of("iguana-hybrid", "eq.h"));
    assertThat(r.number("coexistence.csv", "b2", "stable=true")).isBetween(1.0, hybrids);
    assertThat(r.number("coexistence.csv", "s2", "stable=true")).isBetween(1.0, hybrids);
    assertThat(r.number("hybrids.csv", "h", "time=20"))
        .isCloseTo(Truth.of("iguana-hybrid", "h(20)"), withinPercentage(1e-4));

    r.confirmRisk("0.2", "no hunting", Truth.iguanaRisk(0));
    r.confirmRisk("0.4", "2% a year", Truth.iguanaRisk(0.02));
    r.confirmRisk("0.9", "5% a year", Truth.iguanaRisk(0.05));
    assertNothingElseIsQuoted(Study.IGUANA, r);
  }

  private static void confirmTheHunting(Results r) throws IOException {
    double limit = Truth.of("iguana-hunting-const", "threshold.h");
    double rise = Truth.of("iguana-hunting-logistic-delay", "fit.a");
    r.confirm("0.0631", r.number("limit.csv", "value"), limit);
    r.confirm(
        "0.0619",
        r.number("constant-fit.csv", "estimate"),
        Truth.of("iguana-hunting-const", "fit.h"));
    r.confirm("0.139", r.number("rising-fit.csv", "estimate"), rise);
    assertThat(0.031 / (0.031 + 0.969 * Math.exp(-6 * rise))).as("In 2006").isGreaterThan(limit);
    assertThat(squares(r, "rising.csv"))
        .isCloseTo(Truth.of("iguana-hunting-logistic-delay", "fit.sse"), withinPercentage(1e-3))
        .isLessThan(squares(r, "constant.csv"));
  }

  private static double squares(Results r, String prediction) throws IOException {
    return Math.pow(r.number(prediction, "fitted", "time=2006") - 0.96, 2)
        + Math.pow(r.number(prediction, "fitted", "time=2011") - 0.60, 2);
  }

  @Test
  void alligator() throws IOException {
    Results r = new Results(Study.ALLIGATOR, folder);
    r.confirm(
        "251.9",
        r.number("equilibria.csv", "total", "stable=true"),
        79 * Truth.of("alligator-3delay", "eq.total"));
    r.confirm(
        "0.124",
        r.number("sex-ratio.csv", "mean", "k1=79"),
        Truth.of("alligator-3delay", "eq.sex_ratio"));
    r.confirm("0.283", r.number("sex-ratio.csv", "mean", "k1=19"), Truth.shareOfMales(19, 15, 6));

    String ends = "protection-ends.csv";
    r.confirm("102", r.number(ends, "mean", "prevented=0"), Truth.protectedFemales(0));
    r.confirm("236", r.number(ends, "mean", "prevented=0.1"), Truth.protectedFemales(0.1));
    r.confirm("493", r.number(ends, "mean", "prevented=0.25"), Truth.protectedFemales(0.25));

    String drought = "alligator-1delay-drought";
    r.confirm("24.6", r.number("drought.csv", "f1_1", "time=200"), Truth.of(drought, "F1(200)"));
    r.confirm(
        "0.173",
        r.number("drought.csv", "sex_ratio", "time=200"),
        Truth.of(drought, "sex_ratio(200)"));

    confirmRange(r, 6.2832, "90.3", "91.8");
    confirmRange(r, 62.832, "85.1", "93.9");
    assertNothingElseIsQuoted(Study.ALLIGATOR, r);
  }

  private static void confirmRange(Results r, double period, String min, String max)
      throws IOException {
    DoubleSummaryStatistics truth = Truth.floodedFemales(period);
    r.confirm(min, r.number("flood-ranges.csv", "min", "flood_period=" + period), truth.getMin());
    r.confirm(max, r.number("flood-ranges.csv", "max", "flood_period=" + period), truth.getMax());
  }

  @Test
  void floods() throws IOException {
    Results r = new Results(Study.FLOODS, folder);
    r.confirm(
        "6.30", r.number("calm.csv", "f1", "stable=true"), Truth.of("alligator-murray", "eq.f1"));
    r.confirm(
        "0.133",
        r.number("calm.csv", "sex_ratio", "stable=true"),
        Truth.of("alligator-murray", "eq.sex_ratio"));
    String model = "alligator-floods";
    assertThat(r.number("run.csv", "f1", "time=100"))
        .isCloseTo(Truth.of(model, "f1(100)"), withinPercentage(1e-4));

    String[] row = {"variable=sex_ratio", "stable=true"};
    r.confirm("0.087", r.number("cycle.csv", "min", row), Truth.of(model, "orbit.min.sex_ratio"));
    r.confirm("0.294", r.number("cycle.csv", "max", row), Truth.of(model, "orbit.max.sex_ratio"));
    r.confirm(
        "0.0072",
        r.number("multipliers.csv", "modulus", "multiplier=1"),
        Truth.of(model, "floquet[1]"));

    r.confirmRisk("0.1", "no hunting", Truth.floodRisk(1));
    r.confirmRisk("0.5", "light hunting", Truth.floodRisk(1.25));
    r.confirmRisk("0.9", "heavy hunting", Truth.floodRisk(1.5));
    assertThat(Truth.growth(1.5, 0.797, 1.5)).as("Heavy hunting without floods").isPositive();
    assertNothingElseIsQuoted(Study.FLOODS, r);
  }

  @Test
  void usher() throws IOException {
    Results r = new Results(Study.USHER, folder);
    String model = "usher-two-adult";
    assertThat(r.rows("jury-stable.csv", "kind=interior", "met=true")).hasSize(4);
    r.confirm(
        "0.773", -r.number("equilibria.csv", "leading_re", "stable=true"), Truth.of(model, "rho"));
    // The polynomial is z^3 - s z^2 - (1 - s) z + (1 - s)(c + s - 1) / c.
    r.confirm(
        "0.08",
        -r.number("jury-unstable.csv", "margin", "kind=interior", "criterion=p(-1) < 0"),
        0.8 * 1.2 / 2 - 2 * 0.2);
    r.confirm("0.8", r.number("thresholds.csv", "fertility_adult", "kind=transcritical"), 1 - 0.2);
    r.confirm(
        "1.6",
        r.number("thresholds.csv", "fertility_adult", "kind=flip"),
        Truth.of(model, "s=0.2", "flip.c"));
    assertThat(r.rows("regimes.csv")).hasSize(49 * 32).allSatisfy(FindingsIT::assertRightRegime);

    r.confirm(
        "1.474",
        r.number("onset.csv", "fertility_adult", "kind=neimark-sacker"),
        Truth.of(model, "s=0.15;n=4", "ns.c"));
    assertThat(r.rows("fates.csv"))
        .extracting(row -> row.getField("regime") + row.getField("period"))
        .containsExactly("equilibrium1", "quasiperiodic", "cycle3");
    assertNothingElseIsQuoted(Study.USHER, r);
  }

  private static void assertRightRegime(NamedCsvRecord point) {
    double c = Double.parseDouble(point.getField("fertility_adult"));
    double s = Double.parseDouble(point.getField("survival_adult"));
    boolean cycles = c * (1 - 3 * s) > (1 - s) * (1 - s);
    assertThat(point.getField("regime"))
        .isEqualTo(c <= 1 - s ? "extinct" : cycles ? "cycle" : "equilibrium");
  }

  @Test
  void allee() throws IOException {
    Results r = new Results(Study.ALLEE, folder);
    String model = "age-allee-fertility";
    r.confirm("0.529", r.number("points.csv", "r", "kind=fold"), Truth.of(model, "fold.r"));
    // (1 + 4 W) exp(-W) is greatest there.
    r.confirm("0.75", r.number("points.csv", "W", "kind=fold"), 3.0 / 4);
    assertThat(r.number("points.csv", "r", "direction=backward")).isCloseTo(1, within(1e-8));

    assertThat(r.text("equilibria.csv", "stable", "kind=extinct")).isEqualTo("true");
    r.confirm(
        "1.338",
        r.number("equilibria.csv", "W", "kind=interior", "stable=true"),
        Truth.of(model, "r=0.6", "upper.W"));
    r.confirm(
        "0.329",
        r.number("equilibria.csv", "W", "stable=false"),
        Truth.of(model, "r=0.6", "lower.W"));
    assertThat(r.rows("starts.csv", "time=30"))
        .extracting(row -> Math.round(10 * Double.parseDouble(row.getField("W"))))
        .containsExactly(0L, 0L, 13L, 13L, 13L);
    assertThat(r.number("starts.csv", "W", "N0=0.1", "time=20"))
        .isCloseTo(Truth.of(model, "r=0.6;phi=0.05", "W(20)"), withinPercentage(1e-3));

    r.confirm(
        "1.713", r.number("hopf.csv", "r", "kind=hopf"), Truth.of(model, "f1=1;w1=1", "hopf.r"));
    r.confirm(
        "2.91",
        2 * Math.PI / r.number("hopf.csv", "frequency", "kind=hopf"),
        2 * Math.PI / Truth.of(model, "f1=1;w1=1", "hopf.omega"));
    assertNothingElseIsQuoted(Study.ALLEE, r);
  }

  /** A figure in a paragraph of results is either confirmed, or one of the study's inputs. */
  private static void assertNothingElseIsQuoted(Study study, Results results) {
    Set<String> quoted = new HashSet<>();
    study.parts().stream()
        .flatMap(part -> part.paragraphs().stream())
        .filter(paragraph -> paragraph.startsWith("Result:"))
        .forEach(paragraph -> quoted.addAll(Study.figuresIn(paragraph)));
    assertThat(quoted).containsAll(results.confirmed());
    quoted.removeAll(results.confirmed());
    assertThat(quoted).isSubsetOf(Study.figuresIn(study.inputs()));
  }
}
