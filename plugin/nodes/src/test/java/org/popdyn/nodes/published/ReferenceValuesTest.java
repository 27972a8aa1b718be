package org.popdyn.nodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.setting.BadSettingException;

class ReferenceValuesTest {
  /** The values come from independent solvers, closed forms or print, as their last column says. */
  @ParameterizedTest
  @CsvFileSource(resources = "values.csv", numLinesToSkip = 1)
  void trajectoriesAndEquilibriaMeetTheReference(
      String id, String overrides, String quantity, double expected, double tolerance) {
    Matcher timed = Cases.AT_A_TIME.matcher(quantity);
    double value =
        timed.matches()
            ? Cases.atATime(Cases.model(id, overrides), timed)
            : Cases.equilibrium(id, overrides, quantity.substring("eq.".length()));
    assertThat(value / expected).isCloseTo(1, within(tolerance + 1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      iguana-habitat, b r mu tau k AS AB cS cB DS DB
      iguana-hybrid, rb rs rh eps Kb Ks Kh kb ks kh t12 t21 v12 v21
      alligator-murray, b p k1 k2 k3
      alligator-floods, b p k1 k2 k3 amp omega t0
      alligator-toy, b dj da tau s
      alligator-1delay-protection, b dj dj2 da tau t0 k1 k2 k3
      alligator-1delay-drought, b dj da tau t0 k1 k1_after k2 k3
      alligator-1delay-flood-slow, b dj da tau t0 k1 k2 k3 amp omega
      age-logistic, r mu A phi beta0
      age-allee-fertility, r f1 f2 w1 w2 phi l0 x2 x3 beta0
      age-allee-mortality, r f1 f2 w1 w2 phi l0 l1 l2 beta0
      age-predator-prey, attack d1 crowding d2 b1 b2
      alligator-2delay, a1 a2 b0 b1 b2 d0 d1 d2 k1 k2 k3
      """)
  void everySymbolIsAParameterThatActs(String id, String symbols) {
    Model model = Cases.model(id, "");
    Member member = model.members().get(0);
    String run = "times:" + (id.startsWith("iguana") ? 10 : id.startsWith("age") ? 0.5 : 105);
    List<String> usual = Simulation.of(model, run).rows().get(0);
    for (String symbol : symbols.split(" ")) {
      double other = member.parameters().get(symbol) * 1.001 + 1e-4;
      assertThat(Simulation.of(Cases.model(id, symbol + "=" + other), run).rows().get(0))
          .as(symbol)
          .isNotEqualTo(usual);
    }
  }

  @Test
  void agesThatCountBeyondTheFertileOnesBeginEmptyAndFillUp() {
    Model model = Cases.model("age-allee-fertility", "r=0,w2=5");
    assertThat(Simulation.of(model, "times:0,2,4").numbers("W"))
        .containsExactly(new double[] {2, 2 * Math.exp(-1), Math.exp(-2)}, within(1e-8));
  }

  @Test
  void theOneDelayAlligatorKeepsItsColumnsAndParameters() {
    Member member = Cases.model("alligator-1delay", "init=consistent").members().get(0);
    assertThat(member.states()).containsExactly("f1", "f2", "m2", "m3", "F1", "F2", "M2", "M3");
    assertThat(member.outputs()).containsExactly("total", "sex_ratio");
    assertThat(member.parameters().keySet())
        .containsExactly("b", "dj", "da", "tau", "k1", "k2", "k3");
  }

  @Test
  void protectionAfterTheRunOrOfNoStrengthChangesNothing() {
    String basic = "b=1,tau=8.26,dj=0.112,da=" + 0.0928 / 0.826;
    double expected = Simulation.value(Cases.model("alligator-1delay", basic), "f1", 120);
    for (String idle : List.of("t0=120", "dj2=0.112")) {
      assertThat(Simulation.value(Cases.model("alligator-1delay-protection", idle), "f1", 120))
          .isCloseTo(expected, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"dj=0.2, 53.565979", "dj=0, 123.9", "dj=1e-13, 123.9"})
  void theToyModelStartsWithTheSurvivorsOfItsHistory(String death, double juveniles) {
    assertThat(Simulation.value(Cases.model("alligator-toy", "init=consistent," + death), "J", 0))
        .isCloseTo(juveniles, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "iguana-habitat-delay, lagged=m",
    "iguana-hunting-const-delay, lagged=x",
    "alligator-toy, init=uniform",
    "alligator-2delay, init=stable",
    "age-predator-prey, init=consistent"
  })
  void anOptionOfAnotherModelIsRefused(String id, String option) {
    assertThatThrownBy(() -> Cases.model(id, option))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContaining("belongs to other models");
  }

  @Test
  void boundsThatAreSetOutOfOrderAreRefused() {
    assertThatThrownBy(() -> Cases.model("alligator-3delay", "a2=40"))
        .hasMessageContaining("into the future");
  }

  @ParameterizedTest
  @MethodSource("org.popdyn.nodes.published.Catalogue#ids")
  void everyTextNamesItsSource(String id) {
    assertThat(((EquationMember) Cases.model(id, "").members().get(0)).text())
        .containsPattern("(?s)after .*\\((19|20)\\d\\d");
  }
}
