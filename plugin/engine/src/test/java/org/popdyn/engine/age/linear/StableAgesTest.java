package org.popdyn.engine.age.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.popdyn.engine.age.linear.DemographyTest.model;
import static org.popdyn.engine.age.linear.DemographyTest.simpson;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

class StableAgesTest {
  private static DoubleUnaryOperator function(Term term) {
    return age -> new Evaluator(input -> age).value(term);
  }

  private static Term density(String last, String birth, String death) {
    return StableAges.density(model(last, birth, death), 0, new Terms());
  }

  @Test
  void theDensityFollowsTheHazardAndBendsWhereItJumps() {
    Term term = density("", "1", "if(age < 1.3, 0.5, 0.1 * age)");
    DoubleUnaryOperator density = function(term);
    assertEquals(1, simpson(density, 0, 1.3) + simpson(density, 1.3, 30), 1e-11);
    // With a birth rate of 1 at all ages, the newborn are as many as all.
    assertEquals(1, density.applyAsDouble(0), 1e-12);
    Curve hazard =
        Term.inOrder(List.of(term)).stream()
            .filter(part -> part.op() == Op.TABLE)
            .findFirst()
            .orElseThrow()
            .curve();
    assertEquals(0.65 + 0.05 * (25 - 1.69), hazard.value(5), 1e-13);
    assertEquals(1.3, hazard.nextKnot(0), 1e-15);
    assertEquals(Double.POSITIVE_INFINITY, hazard.nextKnot(2));
    assertEquals(0.5, hazard.slope().value(5), 1e-12);
    Bounds bounds = new Bounds();
    hazard.slope().enclose(1, 3, bounds);
    assertTrue(bounds.contains(0.131) && bounds.contains(0.5));
    assertEquals(0, density.applyAsDouble(1e9));
  }

  @Test
  void theDensityEndsWithTheAges() {
    DoubleUnaryOperator density = function(density("4", "0.5", "1 / (4 - age)"));
    assertEquals(0.5 * (1 - 3.0 / 4), density.applyAsDouble(3), 1e-12);
    assertEquals(0, density.applyAsDouble(4), 1e-12);
    assertEquals(0, density.applyAsDouble(5));
  }

  @Test
  void onlyAStartThatReadsItNeedsOne() {
    Equations barren = model("4", "0 * W", "1");
    assertSame(
        barren.ages().populations().get(0).initial(), StableAges.initial(barren, 0, new Terms()));
    String message =
        assertThrows(BadInputException.class, () -> StableAges.density(barren, 0, new Terms()))
            .getMessage();
    assertTrue(message.contains("'n' has no stable age distribution"), message);
    Equations stable =
        Equations.parse("population n\nbirth n = 2\ndeath n = 1\ninit n = 7 * stable(n)");
    assertEquals(
        14 * Math.exp(-2),
        function(StableAges.initial(stable, 0, new Terms())).applyAsDouble(1),
        1e-12);
  }

  private static DoubleUnaryOperator start(String lines) {
    return function(StableAges.initial(Equations.parse("population n\n" + lines), 0, new Terms()));
  }

  @Test
  void harvestsLeaveTheStartAlone() {
    String lines =
        "birth n = 2\ndeath n = 1\nharvest n = 3 from age 1\nharvest n = 4 * age\ninit n = stable(n)";
    assertEquals(2 * Math.exp(-2 * 1.5), start(lines).applyAsDouble(1.5), 1e-12);
    var own = Equations.parse("population n\n" + lines).ages().populations().get(0);
    assertEquals(1 + 3 + 4 * 1.5, function(own.death()).applyAsDouble(1.5));
    assertEquals(1, function(own.naturalDeath()).applyAsDouble(1.5));
  }

  @Test
  void eachGivenBirthRateHasItsOwnStableAges() {
    String lines = "birth n = 2\ndeath n = 1\ninit n = stable(n, 3) + stable(n) + stable(n, 0.5)";
    assertEquals(
        3 * Math.exp(-3) + 2 * Math.exp(-2) + 0.5 * Math.exp(-0.5),
        start(lines).applyAsDouble(1),
        1e-12);
  }

  /** Each birth rate has the mean 2 at every age, so the density is 2 exp(-2 age). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 * (1 - cos(2 * pi * t))",
        "if(mod(t, 1) >= 0.25 and mod(t, 1) < 0.45, 10, 0)",
        "if(age >= 0 and mod(t - 3, 365) > 292, 10, 0)",
        "10 * (age >= 0 and mod(t, 5) > 4)",
        "2 + exp(-age) * sin(t / 2) + cos(t / 3)",
        "2 + sin(2 * pi * (t - age))",
        "(4 + t) * sin(pi * t)^2",
        "pi * max(0, sin(2 * pi * mod(t, 1))) * 2"
      })
  void seasonsCountByTheirMean(String birth) {
    DoubleUnaryOperator density =
        start(
            "birth n = " + birth + "\ndeath n = 1 + age * cos(t) / (1 + age)\ninit n = stable(n)");
    assertEquals(2 * Math.exp(-2 * 0.7), density.applyAsDouble(0.7), 1e-10);
  }

  @Test
  void aRefusalNamesTheTime() {
    String lines = "start 3\nbirth n = t > 5\ndeath n = 1\ninit n = stable(n)";
    String message = assertThrows(BadInputException.class, () -> start(lines)).getMessage();
    assertTrue(message.contains("rates of time 3: nobody gives birth"), message);
  }
}
