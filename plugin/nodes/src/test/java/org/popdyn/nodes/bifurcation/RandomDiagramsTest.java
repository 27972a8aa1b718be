package org.popdyn.nodes.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.bifurcation.Explored.Cells;
import org.popdyn.nodes.stability.StabilityNode;

/** A cut through a diagram must show what a search at that one value finds. */
class RandomDiagramsTest {
  /** Each ? is a random number near 1. */
  enum Family {
    FOOD_CHAIN(
        "N' = N * (1 - N / p) - 2 * ? * N * P / (? + N);"
            + "P' = P * (N / (? + N) - 0.3 * ? - 0.2 * ? * Q / (1 + P));"
            + "Q' = Q * (0.3 * P / (? + P) - 0.1 * ?); init N = 1, P = 1, Q = 1"),
    PATCHES(
        "N' = N * (N - 0.3 * ?) * (p - N) + 0.02 * ? * (P - N);"
            + "P' = P * (P - 0.3 * ?) * (? - P) + 0.02 * ? * (N - P); init N = 1, P = 1"),
    DELAYED_RIVALS(
        "N' = N * (p - N(t - 0.6 * ?) - 0.7 * ? * P); P' = P * (? - P - 0.7 * ? * N(t - ?));"
            + "init N = 1, P = 1"),
    STAGES(
        "stages N, P; breed P -> N = 3 * p * (0.2 * ? + P) * exp(-? * P);"
            + "survive N -> P = 0.5 * ? / (1 + 0.2 * ? * N); survive P -> P = 0.3 * ?;"
            + "init N = 1, P = 1");

    private final String text;

    Family(String text) {
      this.text = text;
    }

    String draw(Random random) {
      return Pattern.compile("\\?")
          .matcher(text)
          .replaceAll(mark -> String.valueOf(0.5 + random.nextDouble()));
    }
  }

  private record Crossing(double size, String stable) {}

  @Property(tries = 24, seed = "6")
  void everyCutHasTheEquilibriaAndVerdictsOfASearch(@ForAll Family family, @ForAll long seed) {
    Random random = new Random(seed);
    String text = family.draw(random);
    Explored found = Explored.of(text, 0.1, 5, "longest-period:1");
    for (int cut = 0; cut < 4; cut++) {
      double p = 0.1 + 4.9 * random.nextDouble();
      TestRun search =
          new TestRun(new StabilityNode()).input(Explored.model("param p = " + p + ";" + text));
      List<Cells> searched = new ArrayList<>(Explored.rows(search.run().outputTable()));
      List<Crossing> crossings = cut(found.rows("branches"), p);
      assertThat(crossings).as("%s at %s", text, p).hasSameSizeAs(searched);
      for (Crossing crossing : crossings) {
        searched.sort(Comparator.comparingDouble(row -> Math.abs(size(row) - crossing.size)));
        Cells same = searched.remove(0);
        assertThat(size(same)).isCloseTo(crossing.size, within(0.02 * (1 + crossing.size)));
        assertThat(same.text("stable")).as("%s at %s", text, p).isEqualTo(crossing.stable);
      }
    }
  }

  private static double size(Cells row) {
    return row.number("N") + Math.E * row.number("P");
  }

  private static List<Crossing> cut(List<Cells> rows, double p) {
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      Cells from = rows.get(i - 1);
      Cells to = rows.get(i);
      double share = (p - from.number("p")) / (to.number("p") - from.number("p"));
      if (from.is("branch", to.text("branch")) && share > 0 && share < 1) {
        crossings.add(
            new Crossing(
                size(from) + share * (size(to) - size(from)),
                (from.is("stable", "") ? to : from).text("stable")));
      }
    }
    return crossings;
  }
}
