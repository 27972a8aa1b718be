package org.popdyn.nodes.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.measure.Models.formula;
import static org.popdyn.nodes.measure.Models.text;
import static org.popdyn.nodes.measure.Models.texts;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.measure.Models;

class LocalTest {
  private static TestTable local(Model model, String... settings) {
    return Models.host(new SensitivityNode(), model, settings).run().outputTable();
  }

  private static TestTable of(String parameters, String expression) {
    return Models.ofFormula(new SensitivityNode(), formula(parameters, expression))
        .run()
        .outputTable();
  }

  @Test
  void theElasticitiesOfAMatrixAreThoseOfMatrixAnalysis() {
    Model model = Models.matrix();
    TestTable own = local(model);
    TestTable cells =
        Models.host(new MatrixAnalysisNode(), model, "cells=nonzero").run().outputTable("cells");
    assertThat(own.numbers("elasticity"))
        .containsExactly(cells.numbers("elasticity"), within(1e-14));
    assertThat(texts(own, "derivative")).containsOnly("exact");
    assertThat(texts(own, "parameter"))
        .containsExactly(
            "survive_young_to_adult", "breed_adult_to_young", "survive_adult_to_adult");
    assertThat(local(model, "quantity=R0").numbers("elasticity"))
        .containsExactly(new double[] {1, 1, 4}, within(1e-8));
  }

  @Test
  void aParameterThatOthersDefineFollowsThemAsInMatrixAnalysis() {
    Model model =
        Models.managed(
            text(
                """
                param s = 0.8, juvenile = s / 2, f = 2
                stages young, adult
                survive young -> adult = juvenile, adult -> adult = s
                breed adult -> young = f
                """),
            "action=harvest",
            "state=adult",
            "rate=0.1");
    double[] exact =
        Models.host(new MatrixAnalysisNode(), model)
            .run()
            .outputTable("parameters")
            .numbers("elasticity");
    assertThat(local(model).numbers("elasticity")).containsExactly(exact, within(1e-14));
    // After many steps the growth in one step is lambda, whose slopes here come from differences.
    assertThat(
            local(model, "quantity=value", "time=80", "variable=adult / adult(t - 1)")
                .numbers("elasticity"))
        .containsExactly(exact, within(1e-7));
  }

  @Test
  void theCellsOfAManagedMatrixAreParametersToo() {
    Model hunted = Models.managed(Models.matrix(), "action=harvest", "state=adult", "rate=0.5");
    TestTable all = local(hunted, "quantity=R0");
    assertThat(texts(all, "parameter"))
        .containsExactly(
            "harvest_adult",
            "survive_young_to_adult",
            "breed_adult_to_young",
            "survive_adult_to_adult");
    // R0 is f g (1 - h) / (1 - s (1 - h)).
    assertThat(all.numbers("elasticity"))
        .containsExactly(new double[] {-1 / 0.6, 1, 1, 0.4 / 0.6}, within(1e-8));
    TestTable one =
        local(
            hunted,
            "quantity=R0",
            "parameters=breed_adult_to_young",
            "set=survive_adult_to_adult=0");
    assertThat(one.numbers("sensitivity")).containsExactly(new double[] {0.25}, within(1e-8));
  }

  @Test
  void aLogisticCurveHasItsClosedFormWithinTheStatedError() {
    TestTable table =
        local(
            text("param r = 0.8, K = 100\nN' = r * N * (1 - N / K)\ninit N = 10"),
            "quantity=value",
            "time=3");
    double fade = Math.exp(-2.4);
    double n = 100 / (1 + 9 * fade);
    double[] exact = {n * n * 27 * fade / 100, n * n * (1 - fade) / 1e4};
    for (int i = 0; i < 2; i++) {
      double error = table.numbers("error")[i];
      assertThat(table.numbers("sensitivity")[i]).isCloseTo(exact[i], within(error));
      assertThat(error).isLessThan(1e-6 * exact[i]);
    }
  }

  @Test
  void equilibriaAndRootsHaveTheirClosedForms() {
    Model flies =
        text(
            "param P = 6, K = 700, d = 0.2\nN' = P * N(t - 3) * exp(-N(t - 3) / K) - d * N\ninit N = 9");
    TestTable level = local(flies, "quantity=equilibrium");
    double inverse = 1 / Math.log(30);
    assertThat(level.numbers("elasticity"))
        .containsExactly(new double[] {inverse, 1, -inverse}, within(1e-12));
    assertThat(texts(level, "derivative")).containsOnly("exact");
    Model ricker = text("param r = 0.6, K = 50\nnext N = N * exp(r * (1 - N / K))\ninit N = 9");
    assertThat(local(ricker, "quantity=leading-root").numbers("sensitivity"))
        .containsExactly(new double[] {-1, 0}, within(1e-8));
    Model ages =
        text(
            "param b = 0.5, d = 0.2\npopulation n\nsize W = total(n)\nbirth n = b\ndeath n = d + W / 10\ninit n = exp(-age)");
    assertThat(local(ages, "quantity=equilibrium").numbers("sensitivity"))
        .containsExactly(new double[] {10, -10}, within(1e-6));
    assertThat(local(ages, "quantity=R0").numbers("elasticity"))
        .containsExactly(new double[] {1, -1}, within(1e-6));
  }

  @Test
  void aBendAJumpAndChaosHaveNoSlope() {
    TestTable table = of("a = 2, b = 3, c = 1.001", "max(a, 2) + floor(b) + max(c, 1)");
    assertThat(texts(table, "problem").get(0)).contains("slope is 0 below it and 1 above");
    assertThat(texts(table, "problem").get(1)).contains("jumps");
    assertThat(table.numbers("sensitivity")[0]).isNaN();
    assertThat(table.numbers("sensitivity")[1]).isNaN();
    assertThat(table.numbers("sensitivity")[2]).isCloseTo(1, within(1e-8));
    Model chaos = text("param r = 3.1\nnext N = N * exp(r * (1 - N))\ninit N = 0.3");
    assertThat(texts(local(chaos, "quantity=value", "time=300"), "problem").get(0))
        .contains("chaotic");
  }

  @Test
  void anEquilibriumOnABendHasNoExactSlope() {
    Model model = text("param cap = 4\nN' = min(cap, 4) - N\ninit N = 1");
    assertThat(texts(local(model, "quantity=equilibrium"), "problem").get(0)).contains("bends");
  }

  @Test
  void aParameterAtItsLimitIsMovedOneWay() {
    TestTable table = of("h = 0, s = 1\nrequire h >= 0 and s <= 1", "exp(3 * h) * s^2");
    assertThat(texts(table, "derivative")).containsExactly("forward", "backward");
    assertThat(table.numbers("sensitivity")).containsExactly(new double[] {3, 2}, within(1e-7));
  }

  @Property(tries = 40, seed = "1")
  void theStatedErrorHoldsAtAnyScale(
      @ForAll @DoubleRange(min = -6, max = 6) double power,
      @ForAll @DoubleRange(min = 1, max = 3000) double turns) {
    double a = Math.pow(10, power);
    TestTable table = of("a = " + a, "2 + sin(%s * a / %s)".formatted(turns, a));
    double exact = turns / a * Math.cos(turns);
    assertThat(table.last("sensitivity"))
        .isCloseTo(exact, within(table.last("error") + 1e-8 * turns / a));
  }
}
