package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The palette as colour-blind readers see it. */
class RegimeKindTest {
  @ParameterizedTest
  @EnumSource
  void anyTwoColoursDifferClearlyAndSoDoesThePaper(Sight sight) {
    for (RegimeKind kind : RegimeKind.values()) {
      assertThat(sight.difference(kind.rgb(), 0xffffff)).as("%s", kind).isGreaterThan(14);
      for (RegimeKind other : RegimeKind.values()) {
        if (other != kind) {
          assertThat(sight.difference(kind.rgb(), other.rgb()))
              .as("%s and %s", kind, other)
              .isGreaterThan(15);
        }
      }
    }
  }

  @Test
  void theSimulationConfusesWhatTheseReadersConfuse() {
    assertThat(Sight.NORMAL.difference(0, 0xffffff)).isBetween(99.9, 100.1);
    assertThat(Sight.NORMAL.difference(0xd62728, 0x2ca02c)).isGreaterThan(50);
    assertThat(Sight.DEUTERANOPIA.difference(0xd62728, 0x2ca02c)).isLessThan(8);
    assertThat(Sight.PROTANOPIA.difference(0xff7f0e, 0x2ca02c)).isLessThan(8);
  }
}
