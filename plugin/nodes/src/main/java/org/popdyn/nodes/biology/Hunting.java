package org.popdyn.nodes.biology;

/**
 * The two-sex model of Kendall and Goodman, with hunters who take breeding females.
 *
 * @param delay the time from laying to adulthood; 0 for none
 * @param maleShare the hunting of males, relative to that of females
 * @param eggsLost whether a hunted female's eggs are lost with her
 */
public record Hunting(
    double start,
    Sex males,
    Sex females,
    Mating mating,
    double delay,
    Effort effort,
    double maleShare,
    boolean eggsLost) {

  /** The name under which a series of efforts is to be attached. */
  public static final String INPUT = "h";

  /** The rates of one sex, and its number up to the start. */
  public record Sex(double births, double deaths, double number) {}

  /** How the number of matings depends on the two sexes. Each is 0 at extinction. */
  public enum Mating {
    FEMALES("f", "every female finds a mate"),
    GEOMETRIC("sqrt(max(f, 0)) * sqrt(max(m, 0))", "the geometric mean"),
    MINIMUM("min(f, m)", "the rarer sex sets the limit"),
    HARMONIC("if(f + m > 0, 2 * f * (m / (f + m)), 0)", "the harmonic mean");

    private final String formula;
    private final String meaning;

    Mating(String formula, String meaning) {
      this.formula = formula;
      this.meaning = meaning;
    }
  }

  /** The course of the hunting effort. */
  public sealed interface Effort permits Constant, Logistic, Tabulated {}

  /** The same effort throughout. */
  public record Constant(double effort) implements Effort {}

  /** An effort that grows from its value at the start towards 1. */
  public record Logistic(double first, double growth) implements Effort {}

  /** An effort from an attached series. */
  public record Tabulated() implements Effort {}

  public String text() {
    Parameter time = Parameter.start(start);
    Lines text =
        new Lines()
            .comment(
                "Males m and females f under hunting: the two-sex model of Kendall and Goodman.")
            .start(time)
            .param(
                "sons and daughters per mating",
                Parameter.of("b_m", males.births()),
                Parameter.of("b_f", females.births()))
            .param(
                "natural death rates",
                Parameter.of("mu_m", males.deaths()),
                Parameter.of("mu_f", females.deaths()))
            .param("time from laying to adulthood", Parameter.of("tau", delay))
            .param(
                "numbers up to the start",
                Parameter.of("m_start", males.number()),
                Parameter.of("f_start", females.number()))
            .param("hunting of males, relative to females", Parameter.of("male_share", maleShare));
    if (effort instanceof Constant constant) {
      text.param("hunting effort", Parameter.of("h", constant.effort()));
    } else if (effort instanceof Logistic logistic) {
      text.param("hunting effort at the start", Parameter.of("h0", logistic.first()))
          .param("growth of the effort", Parameter.of("a", logistic.growth()))
          .add("let h = h0 / (h0 + (1 - h0) * exp(-a * " + Lines.elapsed(time) + "))");
    } else {
      text.add("input " + INPUT, "hunting effort");
    }
    text.blank().add("let matings = " + mating.formula, mating.meaning);
    if (eggsLost) {
      text.add("let broods = (1 - h) * matings(t - tau)", "hunters also take the eggs");
    } else {
      text.add("let broods = matings(t - tau)");
    }
    return text.add("m' = b_m * broods - (mu_m + male_share * h) * m")
            .add("f' = b_f * broods - (mu_f + h) * f")
            .add("init m = m_start, f = f_start")
            .blank()
            .add("output total = m + f")
            .add("output ratio = f / m")
            .toString()
        + ranges();
  }

  private Ranges ranges() {
    Ranges ranges =
        Ranges.strict()
            .notNegative("birth and death rates", "b_m", "b_f", "mu_m", "mu_f")
            .notNegative("numbers of animals", "m_start", "f_start")
            .notNegative("the hunting of males", "male_share");
    if (effort instanceof Logistic) {
      return ranges.share("the hunting effort at the start", "h0");
    }
    return eggsLost
        ? ranges.share("an effort that also takes the eggs", "h")
        : ranges.notNegative("the hunting effort", "h");
  }
}
