package org.popdyn.nodes.biology;

import org.jspecify.annotations.Nullable;

/**
 * A native and an invading species that compete and interbreed in a shared habitat, after Ruaro
 * (2018/19).
 *
 * @param start the time of the start, or null for 0
 * @param nativeHome the native species' own habitat, or null if it has none
 * @param invaderHome the same for the invader
 * @param crossing the rate of interbreeding
 * @param capacity the capacity of the shared habitat
 */
public record Hybrid(
    @Nullable Parameter start,
    Kind natives,
    Kind hybrids,
    Kind invaders,
    @Nullable Home nativeHome,
    @Nullable Home invaderHome,
    double crossing,
    double capacity) {

  /** Illustrative values: the source gives none. */
  public static final Kind NATIVES = new Kind(0.3, 0.8, 1);

  public static final Kind HYBRIDS = new Kind(0.35, 1.1, 0);
  public static final Kind INVADERS = new Kind(0.4, 0.9, 1);
  public static final Home NATIVE_HOME = new Home(10, 0.02, 0.1, 5);
  public static final Home INVADER_HOME = new Home(8, 0.03, 0.1, 4);
  public static final double CROSSING = 0.05;
  public static final double CAPACITY = 3;

  /**
   * One of the species, or their hybrids.
   *
   * @param weight how much one of them crowds the other kinds
   * @param number how many are in the shared habitat at the start
   */
  public record Kind(double growth, double weight, double number) {}

  /** A species' own habitat: the rates of leaving it and of return, and its number at the start. */
  public record Home(double capacity, double leaving, double returning, double number) {}

  public String text() {
    Lines text =
        new Lines()
            .comment(
                "The native species b2, the invader s2 and their hybrids h in a shared habitat."
                    + (nativeHome == null ? "" : " The natives in their own habitat are b1.")
                    + (invaderHome == null ? "" : " The invaders in their own habitat are s1."))
            .start(start)
            .param(
                "growth rates",
                Parameter.of("rb", natives.growth()),
                Parameter.of("rs", invaders.growth()),
                Parameter.of("rh", hybrids.growth()))
            .param("rate of interbreeding", Parameter.of("eps", crossing))
            .param("capacity of the shared habitat", Parameter.of("Kh", capacity))
            .param(
                "how much each kind crowds the others",
                Parameter.of("kb", natives.weight()),
                Parameter.of("ks", invaders.weight()),
                Parameter.of("kh", hybrids.weight()))
            .param(
                "numbers there at the start",
                Parameter.of("b2_start", natives.number()),
                Parameter.of("h_start", hybrids.number()),
                Parameter.of("s2_start", invaders.number()));
    declare(text, nativeHome, "natives", "b", "t");
    declare(text, invaderHome, "invaders", "s", "v");
    text.blank();
    if (nativeHome != null) {
      text.add("b1' = rb * b1 * (1 - b1 / Kb) - t12 * b1 + t21 * b2");
    }
    text.add(
            "b2' = (rb - eps) * b2 * (1 - (b2 + kh * h + ks * s2) / Kh)"
                + (nativeHome == null ? "" : " + t12 * b1 - t21 * b2"))
        .add("h' = rh * h * (1 - (h + kb * b2 + ks * s2) / Kh) + eps * b2 * s2")
        .add(
            "s2' = (rs - eps) * s2 * (1 - (s2 + kh * h + kb * b2) / Kh)"
                + (invaderHome == null ? "" : " + v12 * s1 - v21 * s2"));
    if (invaderHome != null) {
      text.add("s1' = rs * s1 * (1 - s1 / Ks) - v12 * s1 + v21 * s2");
    }
    return text.add(
                "init "
                    + (nativeHome == null ? "" : "b1 = b1_start, ")
                    + "b2 = b2_start, h = h_start, s2 = s2_start"
                    + (invaderHome == null ? "" : ", s1 = s1_start"))
            .blank()
            .add("output natives = " + (nativeHome == null ? "b2" : "b1 + b2"))
            .add("output invaders = " + (invaderHome == null ? "s2" : "s1 + s2"))
            .add("output total = natives + h + invaders")
            .toString()
        + ranges();
  }

  private Ranges ranges() {
    Ranges ranges =
        Ranges.strict()
            .notNegative("rates and weights", "rb", "rs", "rh", "eps", "kb", "ks", "kh")
            .notNegative("numbers of animals", "b2_start", "h_start", "s2_start")
            .positive("a capacity", "Kh");
    if (nativeHome != null) {
      ranges
          .positive("a capacity", "Kb")
          .notNegative("rates and numbers", "t12", "t21", "b1_start");
    }
    if (invaderHome != null) {
      ranges
          .positive("a capacity", "Ks")
          .notNegative("rates and numbers", "v12", "v21", "s1_start");
    }
    return ranges.expect(
        "eps <= min(rb, rs)", "crowding helps a species that interbreeds faster than it grows");
  }

  private static void declare(
      Lines text, @Nullable Home home, String who, String species, String movement) {
    if (home != null) {
      text.param(
              "capacity of the " + who + "' own habitat",
              Parameter.of("K" + species, home.capacity()))
          .param(
              "rates at which they leave it and return",
              Parameter.of(movement + "12", home.leaving()),
              Parameter.of(movement + "21", home.returning()))
          .param(
              "their number there at the start", Parameter.of(species + "1_start", home.number()));
    }
  }
}
