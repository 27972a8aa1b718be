package org.popdyn.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.popdyn.nodes.api.Figure;

@Isolated("It changes the default locale")
class LocaleTest {
  @Test
  void imagesAreTheSameInEveryLocale() {
    Figure figure = Plots.of("time,N / 0,0.5 / 0.3,20000").run().outputFigure();
    byte[] usual = Plots.bytes(figure::writeSvg);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(Plots.bytes(figure::writeSvg)).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
