package org.popdyn.engine.age.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.demography.Quantity;
import org.popdyn.engine.language.Equations;

class DemographyTest {
  static Equations model(String last, String birth, String death, String... more) {
    return Equations.parse(
        String.join(
            "\n",
            "population n" + (last.isEmpty() ? "" : " to age " + last),
            "size W = total(n)",
            "birth n = " + birth,
            "death n = " + death,
            "init n = exp(-age)",
            String.join("\n", more)));
  }

  private static Demography of(String last, String birth, String death, String... more) {
    Equations equations = model(last, birth, death, more);
    return new Demography(equations, 0, new FrozenRates(equations, Point.DEFAULT), () -> {});
  }

  private static void close(double expected, Quantity actual) {
    assertNull(actual.reason());
    assertEquals(expected, actual.value(), 5e-11 * Math.abs(expected));
  }

  private static void missing(String words, Quantity actual) {
    assertTrue(String.valueOf(actual.reason()).contains(words), actual.toString());
  }

  static double simpson(DoubleUnaryOperator f, double from, double to) {
    int steps = 20_000;
    double h = (to - from) / steps;
    double sum = f.applyAsDouble(from) + f.applyAsDouble(to);
    for (int i = 1; i < steps; i++) {
      sum += (i % 2 == 1 ? 4 : 2) * f.applyAsDouble(from + i * h);
    }
    return sum * h / 3;
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.2", "0.1, 0.2", "0.001, 0.2", "3000, 1000", "2e-6, 1e-6", "0.2000001, 0.2"})
  void constantRatesGiveTheExponentialModel(double b, double d) {
    Demography it = of("", "" + b, "" + d);
    close(b / d, it.netReproductiveRate());
    assertEquals(b - d, it.growthRate().value(), 1e-13 * d);
    close(1 / d, it.lifeExpectancy());
    close(1 / d, it.cohortGenerationTime());
    close(1 / b, it.stableGenerationTime());
    close(Math.log1p((b - d) / d) / (b - d), it.growthGenerationTime());
    close(b, it.birthRate());
    close(d, it.deathRate());
    close(1 / b, it.meanAge());
    AgeProfile ages = new AgeProfile(it, new double[] {0, 1 / d, 2000 / d});
    close(Math.exp(-1), ages.survivorship(1));
    close(b * Math.exp(-b / d), ages.stableDensity(1));
    close(1 / d, ages.lifeExpectancy(2));
    close(1, ages.reproductiveValue(2));
  }

  @Property(tries = 30, seed = "5")
  void aWindowHasTheGrowthRateThatItWasMadeFor(
      @ForAll @DoubleRange(min = 0, max = 40) double first,
      @ForAll @DoubleRange(min = 0.01, max = 30) double length,
      @ForAll @DoubleRange(min = 0.01, max = 1) double death,
      @ForAll @DoubleRange(min = -0.5, max = 1) double rate) {
    double r = rate + 0.003;
    double k = r + death;
    double b = k * Math.exp(k * first) / -Math.expm1(-k * length);
    Demography it = of("", b + " from age " + first + " to " + (first + length), "" + death);
    assertEquals(r, it.growthRate().value(), 1e-11);
    double middle = first + length / 2;
    AgeProfile ages = new AgeProfile(it, new double[] {first, middle, 100});
    assertEquals(1, ages.reproductiveValue(0).value() / Math.exp(k * first), 1e-9);
    assertEquals(-b * Math.expm1(-k * length / 2) / k / ages.reproductiveValue(1).value(), 1, 1e-9);
    assertEquals(k > 0, it.birthRate().isDefined());
  }

  @Test
  void senescenceAgreesWithSimpsonsRule() {
    Demography it =
        of("15", "2 * age^2 * exp(-age) / (1 + W)", "0.05 + 0.01 * exp(0.4 * age) + W * exp(-age)");
    DoubleUnaryOperator l = a -> Math.exp(-0.05 * a - 0.025 * Math.expm1(0.4 * a));
    double r = it.growthRate().value();
    DoubleUnaryOperator c = a -> l.applyAsDouble(a) * Math.exp(-r * a);
    DoubleUnaryOperator worth = a -> c.applyAsDouble(a) * 2 * a * a * Math.exp(-a);
    assertEquals(1, simpson(worth, 0, 15), 1e-12);
    close(simpson(l, 0, 15), it.lifeExpectancy());
    close(simpson(a -> a * worth.applyAsDouble(a), 0, 15), it.stableGenerationTime());
    close(simpson(a -> a * c.applyAsDouble(a), 0, 15) / simpson(c, 0, 15), it.meanAge());
    AgeProfile ages = new AgeProfile(it, new double[] {3.3, 15, 16});
    assertEquals(2, ages.size());
    close(simpson(worth, 3.3, 15) / c.applyAsDouble(3.3), ages.reproductiveValue(0));
    close(l.applyAsDouble(15), ages.survivorship(1));
    close(0, ages.lifeExpectancy(1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.1, 0.5, 1, 2.5, 400})
  void mortalityWithoutBoundAtTheLastAge(double c) {
    for (Demography it :
        List.of(of("7.3", "2", c + " / (7.3 - age)"), of("", "2", c + " / abs(7.3 - age)"))) {
      close(7.3 / (c + 1), it.lifeExpectancy());
      close(7.3 / (c + 2), it.cohortGenerationTime());
      AgeProfile ages = new AgeProfile(it, new double[] {5, 7.29, 7.3});
      close(Math.pow(2.3 / 7.3, c), ages.survivorship(0));
      close((7.3 - 7.29) / (c + 1), ages.lifeExpectancy(1));
      close(0, ages.survivorship(2));
      missing("infinite", ages.deathRate(2));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2", "0.25, 24", "0.1, 3628800"})
  void aWeibullHazardIsSingularAtBirth(double shape, double mean) {
    Demography it = of("", "1", shape + " * age^(" + shape + " - 1)");
    close(mean, it.lifeExpectancy());
    close(Math.exp(-1), new AgeProfile(it, new double[] {1}).survivorship(0));
  }

  @Test
  void aLifeTableIsSummedClassByClass() {
    Demography it = of("9", "linear(age, 1, 0, 3, 2, 9, 2)", "stepwise(age, 0, 0.7, 1, 0, 3.1, 2)");
    double young = -Math.expm1(-0.7) / 0.7;
    double old = -Math.expm1(-2 * 5.9) / 2;
    close(young + Math.exp(-0.7) * (2.1 + old), it.lifeExpectancy());
    close(Math.exp(-0.7) * (2 + 0.2 + 2 * old), it.netReproductiveRate());
  }

  @Test
  void theVeryOldKeepTheirDigits() {
    AgeProfile ages = new AgeProfile(of("120", "1", "exp(0.4 * age)"), new double[] {0, 100, 110});
    close(Math.exp(-40), ages.lifeExpectancy(1));
    close(0, ages.survivorship(1));
  }

  @Test
  void tailsAreFoundHoweverLateOrLong() {
    close(Math.exp(-500) * 2, of("", "1 from age 1000", "0.5").netReproductiveRate());
    close(
        Math.sqrt(Math.PI) * 1e-3, of("9", "exp(-1e6 * (age - 4.4)^2)", "0").netReproductiveRate());
    Demography heavy = of("", "0.5", "1.5 / (1 + age)");
    close(2, heavy.lifeExpectancy());
    missing("no finite value", heavy.cohortGenerationTime());
    close(
        simpson(a -> Math.pow((1 + Math.exp(a)) / 2, -0.2), 0, 160),
        of("", "1", "0.2 * exp(age) / (1 + exp(age))").lifeExpectancy());
    close(1 / (Math.exp(0.3) - 1) * Math.expm1(0.15) / 0.3, seasonal().netReproductiveRate());
  }

  private static Demography seasonal() {
    return of("", "mod(age, 1) >= 0.5", "0.3");
  }

  @Test
  void immortalsHaveAGrowthRateButNoLifeExpectancy() {
    Demography it = of("", "0.3", "0");
    close(0.3, it.growthRate());
    close(0, it.deathRate());
    missing("no finite value", it.lifeExpectancy());
    missing("no finite value", it.netReproductiveRate());
    missing("no finite value", it.growthGenerationTime());
    missing("share grows", of("", "0.5 to age 1", "0").birthRate());
  }

  @Test
  void someLivesHaveNoGrowthRate() {
    Demography barren = of("5", "0 * W", "0.1");
    close(0, barren.netReproductiveRate());
    missing("nobody gives birth", barren.growthRate());
    missing("nobody gives birth", barren.cohortGenerationTime());
    missing("no root", of("", "0.5", "0.1 + 3 / (1 + age)").growthRate());
  }

  @Test
  void aStationaryPopulationHasTheLimitOfTheGenerationTime() {
    Demography it = of("4", "0.5 from age 1 to 3", "0");
    close(0, it.growthRate());
    close(2, it.growthGenerationTime());
    missing("neither grows", it.doublingTime());
  }

  @Test
  void unusableRatesAreNamedWithTheirAge() {
    Demography it = of("9", "3 - age", "0.1");
    missing("the birth rate is negative from age 3", it.netReproductiveRate());
    missing("the birth rate is negative from age 3", it.growthRate());
    close(-Math.expm1(-0.9) / 0.1, it.lifeExpectancy());
    missing("death rate is negative from age 0", of("9", "1", "-1").lifeExpectancy());
    missing("not a finite number at age 2", of("9", "sqrt(2 - age)", "1").growthRate());
    missing("not a finite number at age 0", of("9", "1 / W", "1").growthRate());
    missing("no newborn survives", of("9", "1", "1 / age").lifeExpectancy());
    missing("without bound at age 9", of("9", "1 / (9 - age)", "1").netReproductiveRate());
  }

  @Test
  void zeroOverZeroHasItsLimit() {
    close(6, of("2", "age * (1 - exp(-3 * W)) / W", "0").netReproductiveRate());
    close(1, of("2", "(1 - cos(W)) / W^2", "0").netReproductiveRate());
    BadInputException ratio =
        assertThrows(BadInputException.class, () -> of("2", "total(n, age > 1) / W", "0"));
    assertTrue(ratio.getMessage().contains("ratio of two sizes"));
  }

  @Test
  void ratesAreFrozenWhereTheUserSays() {
    Equations equations =
        model("2", "R * t / (1 + W)", "k * t", "R' = -R", "init R = 3", "start 5", "param k = 0");
    FrozenRates start = new FrozenRates(equations, Point.DEFAULT);
    close(30, new Demography(equations, 0, start, () -> {}).netReproductiveRate());
    assertTrue(start.note(0).endsWith("zero density, R as it starts, time 5."), start.note(0));
    FrozenRates given =
        new FrozenRates(
            equations, new Point(Map.of("W", 1.0, "births_n", 2.0), OptionalDouble.of(7)));
    close(21, new Demography(equations, 0, given, () -> {}).netReproductiveRate());
    assertTrue(given.note(0).contains("W = 1,"), given.note(0));
    assertEquals(List.of("births_n"), given.idleNames());
    assertNull(new FrozenRates(model("2", "1", "k * t", "param k = 0"), Point.DEFAULT).note(0));
  }
}
