package org.popdyn.nodes.stability;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.demography.Complex;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.stability.Kind;

/** Says in a biologist's words what an equilibrium and its leading root mean. */
final class Sentences {
  private final Finding finding;
  private final String unit;

  /** What each amount stands for: a stage, or the population whose births it is. */
  private final List<String> names;

  private final boolean alone;

  /**
   * For a model that may have a calendar.
   *
   * @param alone whether the search found no other equilibrium, and has no doubts
   */
  Sentences(Finding finding, Model model, boolean alone) {
    Clock clock = model.clock();
    names =
        Stream.concat(model.typical().stages().stream(), model.typical().populations().stream())
            .toList();
    this.finding = finding;
    this.alone = alone;
    unit =
        clock != null
            ? clock.unit().name().toLowerCase(Locale.ROOT) + "s"
            : finding.balance.inSteps() ? "steps" : "units of time";
  }

  String summary() {
    Kind kind = finding.equilibrium.kind();
    String absent =
        kind == Kind.BOUNDARY ? "Here there is no " + Names.list(absent(i -> true)) + ". " : "";
    if (!finding.equilibrium.isolated()) {
      return absent + onLine();
    }
    return absent
        + switch (finding.stability.verdict()) {
          case STABLE -> kind == Kind.EXTINCT ? dying() : returning();
          case UNSTABLE -> kind == Kind.EXTINCT ? growing() : leaving();
          case NEUTRAL -> neutral();
          case UNDECIDED -> "The roots do not tell whether this is stable: see the problem.";
        };
  }

  private List<String> absent(IntPredicate test) {
    double[] x = finding.equilibrium.x();
    return IntStream.range(0, finding.balance.amounts())
        .filter(i -> x[i] == 0 && test.test(i))
        .mapToObj(names::get)
        .toList();
  }

  private String dying() {
    String who = finding.balance.isLinear() ? "the population" : "a small population";
    String pace =
        !finding.stability.held().isEmpty() && finding.leading().isEmpty()
            ? ", as a fixed number is taken however few are left"
            : Double.isFinite(finding.rate()) ? ", halving every " + halving() + swings("in") : "";
    return "Extinction is stable: " + who + " dies out" + pace + ".";
  }

  private String growing() {
    String pace = ", doubling every " + halving() + swings("in") + ".";
    return finding.balance.isLinear()
        ? "Extinction is unstable: the population grows without limit" + pace
        : "Extinction is unstable: a small population grows"
            + pace
            + (alone ? " No equilibrium was found that could stop it." : "");
  }

  private String returning() {
    String invasion =
        finding.equilibrium.kind() == Kind.BOUNDARY ? "a few newcomers die out, and " : "";
    String pace = Double.isFinite(finding.rate()) ? ", and the gap halves every " + halving() : "";
    return "Stable: "
        + invasion
        + "after a small disturbance the population returns"
        + swings("in damped")
        + pace
        + ".";
  }

  private String leaving() {
    Complex[] vector = finding.vector();
    List<String> invaders = absent(i -> i < vector.length && !vector[i].isZero());
    if (!invaders.isEmpty()) {
      return "Unstable: " + Names.list(invaders) + " can invade, doubling every " + halving() + ".";
    }
    return Double.isNaN(finding.period())
        ? "Unstable: this is a threshold or a saddle, from which a population moves away. The gap doubles every "
            + halving()
            + "."
        : "Unstable: the population swings ever wider round it, with a period of "
            + span(finding.period())
            + ". The swings double every "
            + halving()
            + ". They may settle on a cycle, or end in a collapse: Periodic Orbit (periodic-orbit) tells which.";
  }

  private String neutral() {
    if (finding.balance.isLinear() && finding.equilibrium.kind() == Kind.EXTINCT) {
      return "Neutral: within numerical error the population neither grows nor declines"
          + swings("and goes on in")
          + ".";
    }
    return "Neutral: the leading root lies on the boundary, within numerical error. A small disturbance lingers"
        + swings("in")
        + ", and the roots cannot tell whether it slowly grows or fades. The slightest change of a rate may tip it.";
  }

  private String onLine() {
    return "This is one of a line or surface of equilibria"
        + switch (finding.stability.verdict()) {
          case UNSTABLE -> ", and unstable: a disturbance doubles every " + halving() + ".";
          case UNDECIDED -> ".";
          case STABLE, NEUTRAL ->
              ", so neutral: where the population comes to rest depends on where it starts.";
        };
  }

  private String swings(String lead) {
    return Double.isNaN(finding.period())
        ? ""
        : " " + lead + " oscillations with a period of " + span(finding.period());
  }

  private String halving() {
    return span(Math.log(2) / Math.abs(finding.rate()));
  }

  private String span(double time) {
    return Numbers.brief(time, 3) + " " + unit;
  }
}
