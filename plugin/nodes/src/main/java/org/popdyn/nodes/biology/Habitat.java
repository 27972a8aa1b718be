package org.popdyn.nodes.biology;

import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Numbers;

/**
 * Adult females and their eggs, in a living and a nesting habitat that both change in area, after
 * Ruaro (2018/19).
 *
 * @param start the time of the start, or null for 0
 * @param delay the time from laying to adulthood; 0 for none
 * @param response how strongly the loss of living habitat raises the death rate; 0 for not at all
 * @param remnant the share of each area that is never lost; the equations divide by the areas
 * @param lagsAdults whether recruits follow the past adults instead of the past eggs, a slip in the
 *     source's programs
 */
public record Habitat(
    @Nullable Parameter start,
    Rates rates,
    Area living,
    Area nesting,
    Census census,
    double delay,
    double response,
    double remnant,
    boolean lagsAdults) {

  /** The values for Ctenosaura bakeri on Utila. */
  public static final Rates IGUANA = new Rates(0.02, 5.6, 0.04);

  public static final Area MANGROVE = new Area(10.91, -0.27);
  public static final Area BEACH = new Area(1.09, -0.0436);
  public static final Census UPPER = new Census(46913, 236403, 7130, 216884);
  public static final Census LOWER = new Census(28912, 124111, 4962, 113863);

  /** So little that a habitat which has shrunk to it is as good as gone. */
  public static final double NEXT_TO_NOTHING = 1e-6;

  /** Rates per unit of time: of eggs into adults, of laying, and of adults' deaths. */
  public record Rates(double recruitment, double laying, double death) {}

  /** An area at the start, and its change per unit of time. */
  public record Area(double size, double change) {}

  /** The numbers up to the start, and the most that a unit of area can hold. */
  public record Census(double adults, double eggs, double adultDensity, double eggDensity) {}

  public String text() {
    String elapsed = Lines.elapsed(start);
    return new Lines()
            .comment(
                "Adult females x and their eggs e. The living habitat S limits the adults, and the"
                    + " nesting habitat B the eggs.")
            .start(start)
            .param(
                "rate at which eggs become adult females", Parameter.of("b", rates.recruitment()))
            .param("eggs per female and unit of time", Parameter.of("r", rates.laying()))
            .param("death rate of adults", Parameter.of("mu", rates.death()))
            .param("time from laying to adulthood", Parameter.of("tau", delay))
            .param("response of the death rate to habitat loss", Parameter.of("k", response))
            .param(
                "areas at the start",
                Parameter.of("AS", living.size()),
                Parameter.of("AB", nesting.size()))
            .param(
                "their change per unit of time",
                Parameter.of("cS", living.change()),
                Parameter.of("cB", nesting.change()))
            .param("share of each area that is never lost", Parameter.of("remnant", remnant))
            .param(
                "the most adults and eggs per unit of area",
                Parameter.of("DS", census.adultDensity()),
                Parameter.of("DB", census.eggDensity()))
            .param(
                "numbers up to the start",
                Parameter.of("x_start", census.adults()),
                Parameter.of("e_start", census.eggs()))
            .blank()
            .add(
                "x' = b * "
                    + (lagsAdults ? "x" : "e")
                    + "(t - tau) * (1 - x / KS) - mu * exp(-k * cS) * x")
            .comment(
                "As printed, no egg is ever removed, not even one that hatches: e falls only with KB.")
            .add("e' = r * x * (1 - e / KB)")
            .add("init x = x_start, e = e_start")
            .blank()
            .comment("The carrying capacities for adults and for eggs.")
            .add("output KS = DS * max(AS + cS * " + elapsed + ", remnant * AS)")
            .add("output KB = DB * max(AB + cB * " + elapsed + ", remnant * AB)")
            .toString()
        + ranges(elapsed);
  }

  /** A remnant that is more than next to nothing is meant to be reached. */
  private static Ranges ranges(String elapsed) {
    String left = " * " + elapsed + " >= 0 or remnant > " + Numbers.exact(NEXT_TO_NOTHING);
    return Ranges.strict()
        .notNegative("rates", "b", "r", "mu")
        .notNegative("numbers of animals and eggs", "x_start", "e_start")
        .positive("areas and densities", "AS", "AB", "DS", "DB")
        .need("remnant > 0 and remnant <= 1", "the remnant is a share above 0, and at most 1")
        .expect("AS + cS" + left, "the living habitat is used up")
        .expect("AB + cB" + left, "the nesting habitat is used up");
  }
}
