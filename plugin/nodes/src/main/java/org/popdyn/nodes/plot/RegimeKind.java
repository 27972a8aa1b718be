package org.popdyn.nodes.plot;

import org.popdyn.engine.sweep.Regime;

/**
 * The entries that a regime map's legend can have, in its order. Their colours were searched for
 * together, so that any two differ also to a reader who lacks one kind of cone.
 */
enum RegimeKind {
  EXTINCT("extinct", 0xc4ccdc),
  EQUILIBRIUM("equilibrium", 0x74a5fb),
  /** A cycle in continuous time, or of no known period. */
  CYCLE("cycle", 0xe78700),
  PERIOD_2("cycle", 0xf2b984),
  PERIOD_3("cycle", 0x1b8379),
  PERIOD_4("cycle", 0xbe5011),
  PERIOD_5("cycle", 0x9aebc6),
  PERIOD_6("cycle", 0x155948),
  PERIOD_7("cycle", 0xb689ac),
  PERIOD_8("cycle", 0x842a07),
  UP_TO_16("cycle", 0x889873),
  LONGER("cycle", 0x5c4d7e),
  QUASIPERIODIC("quasiperiodic", 0x4447e6),
  CHAOS("chaos", 0x4a0b40),
  UNBOUNDED("unbounded", 0x18148e),
  UNDECIDED("undecided", 0xfff200),
  FAILED("failed", 0x000000);

  private static final RegimeKind[] ALL = values();

  private final String word;
  private final int rgb;

  RegimeKind(String word, int rgb) {
    this.word = word;
    this.rgb = rgb;
  }

  static RegimeKind of(Regime regime, double period, boolean failed) {
    return switch (regime) {
      case EXTINCT -> EXTINCT;
      case EQUILIBRIUM -> EQUILIBRIUM;
      case CYCLE -> ofCycle(period);
      case QUASIPERIODIC -> QUASIPERIODIC;
      case CHAOS -> CHAOS;
      case UNBOUNDED -> UNBOUNDED;
      case UNDECIDED -> failed ? FAILED : UNDECIDED;
    };
  }

  @SuppressWarnings("EnumOrdinal") // The periods are declared in their order.
  private static RegimeKind ofCycle(double period) {
    if (period != Math.rint(period) || period < 2) {
      return CYCLE;
    }
    return period > 16
        ? LONGER
        : period > 8 ? UP_TO_16 : ALL[PERIOD_2.ordinal() + (int) period - 2];
  }

  String word() {
    return word;
  }

  int rgb() {
    return rgb;
  }

  boolean isCycle() {
    return compareTo(CYCLE) >= 0 && compareTo(LONGER) <= 0;
  }

  boolean isDoubtful() {
    return this == UNDECIDED || this == FAILED;
  }
}
