package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.plot.Sight;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mosaic;
import org.popdyn.nodes.plot.content.Shading;

/** The colours of lines and heat maps, as colour-blind readers see them and as grey print does. */
class ColourVisionTest {
  private static int rgb(int style) {
    return Theme.colour(style).getRGB();
  }

  @ParameterizedTest
  @EnumSource
  void anyTwoLinesDifferInColourAndSoDoesThePaper(Sight sight) {
    for (int one = 0; one < Look.COLOURS; one++) {
      assertThat(sight.difference(rgb(one), 0xffffff)).isGreaterThan(25);
      for (int other = 0; other < one; other++) {
        assertThat(sight.difference(rgb(one), rgb(other)))
            .as("%d and %d", one, other)
            .isGreaterThan(10);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"line-styles=patterns, 8, 1", "print-width=85, 2, 4", "print-width=85, 1, 8"})
  void eightLinesDifferInGreyPrint(String setting, int columns, int groups) {
    StringBuilder table = new StringBuilder("site,time");
    IntStream.range(0, columns).forEach(column -> table.append(",N" + column));
    IntStream.range(0, groups)
        .forEach(group -> table.append(" / s" + group + ",0" + ",1".repeat(columns)));
    List<Look> looks = Plots.plot(Plots.of(table.toString()).also("group=site", setting)).legend();
    assertThat(looks).hasSize(8);
    for (int i = 0; i < looks.size(); i++) {
      for (int j = 0; j < i; j++) {
        int one = looks.get(i).style();
        int other = looks.get(j).style();
        if (Theme.line(one).equals(Theme.line(other))) {
          assertThat(
                  Math.abs(Sight.NORMAL.lightness(rgb(one)) - Sight.NORMAL.lightness(rgb(other))))
              .isGreaterThan(15);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHeatMapDarkensSteadilyForEveryReader(Sight sight) {
    ColourScale scale = new ColourScale(new double[] {1}, Shading.LINEAR);
    for (int tenth = 1; tenth <= 10; tenth++) {
      double paler = sight.lightness(scale.at((tenth - 1) / 10.0).getRGB());
      assertThat(paler - sight.lightness(scale.at(tenth / 10.0).getRGB())).isGreaterThan(4);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyReaderTellsNegativeFromPositive(Sight sight) {
    for (ColourScale scale :
        List.of(
            new ColourScale(new double[] {-1, 1}, Shading.DIVERGING),
            new ColourScale(new Mosaic.Ramp(Shading.DIVERGING, -1, 1)))) {
      for (double reach : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
        assertThat(sight.difference(scale.at(0.5 - reach).getRGB(), scale.at(0.5 + reach).getRGB()))
            .isGreaterThan(20);
      }
    }
  }
}
