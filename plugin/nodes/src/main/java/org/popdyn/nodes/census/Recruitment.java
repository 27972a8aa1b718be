package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.census.Places.Census;
import org.popdyn.nodes.census.Slot.Kind;

/**
 * Pairs the fruits of a census with the recruits in the same plots at the next, whatever group
 * those plots are in by then. Both are taken only from the plots that were searched both times.
 */
final class Recruitment {
  /** Survivors and the next census's rows may differ by this factor, or by fewer than so many. */
  private static final double MISMATCH = 1.25;

  private static final int FEW = 5;

  /** What the user should be told of one group's censuses. */
  private static final class Findings {
    private final Set<String> unvisited = new TreeSet<>();
    private final Set<String> added = new TreeSet<>();
    private final Set<String> groupless = new TreeSet<>();
    private final List<String> mismatches = new ArrayList<>();
    private boolean sameAreaHelps;

    void addTo(Sample.Builder sample) {
      String advice =
          sameAreaHelps
              ? " If all plots were searched each time, choose that every census covers all plots."
              : "";
      note(sample, "fruits of plots that have no rows at the next census", unvisited, advice);
      note(sample, "recruits of plots that have no rows at the census before", added, advice);
      note(
          sample,
          "recruits of plots whose group at the census before is unknown",
          groupless,
          " Give each a row at that census, with its group and the stage 'dead'.");
      mismatches.stream().limit(1).forEach(sample::addNote);
    }

    private static void note(Sample.Builder sample, String what, Set<String> plots, String advice) {
      if (!plots.isEmpty()) {
        sample.addNote(
            "Recruits per fruit leave out the " + what + ": " + Names.list(plots) + "." + advice);
      }
    }
  }

  private final CensusColumns columns;
  private final Pathways pathways;
  private final Schedule schedule;
  private final Places places;

  /** Takes all rows, since those of the dead also show that a census took place. */
  Recruitment(List<Sighting> all, CensusColumns columns, Pathways pathways, Schedule schedule) {
    this.columns = columns;
    this.pathways = pathways;
    this.schedule = schedule;
    places = new Places(all, columns);
  }

  /** Adds the fruits and recruits of these rows' censuses, and notes of what is left out. */
  void addTo(Sample.Builder sample, Collection<List<Sighting>> groups) {
    Set<Census> censuses = new LinkedHashSet<>();
    groups.forEach(
        group -> group.forEach(each -> censuses.add(new Census(each.group(), each.time()))));
    Findings findings = new Findings();
    censuses.stream()
        .filter(census -> !Double.isNaN(schedule.after(census.time())))
        .sorted(Comparator.comparingDouble(Census::time))
        .forEach(census -> add(census, sample, findings));
    places.doubt().ifPresent(sample::addNote);
    findings.addTo(sample);
  }

  private void add(Census census, Sample.Builder sample, Findings findings) {
    double time = census.time();
    double next = schedule.after(time);
    List<Plot> plots = places.of(census);
    boolean revisited = isRevisited(plots, time, next);
    List<Sighting> before = new ArrayList<>();
    List<Sighting> after = new ArrayList<>();
    List<Sighting> leftOut = new ArrayList<>();
    int paired = 0;
    for (Plot plot : plots) {
      if (columns.sameArea() ? revisited : isPaired(plot, time, next)) {
        paired++;
        before.addAll(plot.living(time));
        after.addAll(plot.living(next));
      } else if (!plot.name().isEmpty()) {
        leftOut.addAll(plot.living(time));
        mention(plot, time, findings.unvisited);
        mention(plot, next, findings.added);
        findings.sameAreaHelps |=
            revisited && !(plot.living(time).isEmpty() && plot.living(next).isEmpty());
      }
    }
    for (Plot plot : places.perhapsOf(census)) {
      boolean searched = columns.sameArea() || isPaired(plot, time, next);
      mention(plot, next, searched ? findings.groupless : findings.added);
    }
    // Plots without fruits say nothing of what became of the fruits of the others.
    if (before.isEmpty() || (pathways.bank() == null && !bears(before) && bears(leftOut))) {
      return;
    }
    sample.addCensus((double) paired / plots.size());
    addTotals(before, after, sample);
    compare(before, after, findings);
  }

  /** Whether the plots as one area have rows at the next census, or had nobody left to list. */
  private static boolean isRevisited(List<Plot> plots, double time, double next) {
    return plots.stream().anyMatch(plot -> plot.rows().containsKey(next))
        || plots.stream().allMatch(plot -> plot.living(time).isEmpty() || plot.isSearched(next));
  }

  /** Established plants in a plot that had seemed empty show that nobody had looked. */
  private boolean isPaired(Plot plot, double time, double next) {
    return plot.isSearched(time)
        && plot.isSearched(next)
        && (plot.rows().containsKey(time)
            || plot.living(next).stream().noneMatch(each -> isEstablished(each.stage())));
  }

  private static void mention(Plot plot, double time, Set<String> names) {
    if (!plot.living(time).isEmpty()) {
      names.add(plot.name() + " in " + Numbers.exact(time));
    }
  }

  private boolean bears(List<Sighting> living) {
    return living.stream().anyMatch(each -> each.yields().getOrDefault(columns.fruits(), 0.0) > 0);
  }

  private void addTotals(List<Sighting> before, List<Sighting> after, Sample.Builder sample) {
    for (Sighting each : before) {
      Double fruits = each.yields().get(columns.fruits());
      sample.addTotal(
          new Slot(fruits == null ? Kind.UNCOUNTED : Kind.SOWN, each.stage()),
          (double) each.count() * (fruits == null ? 1 : fruits));
      String fate = each.fate();
      if (fate != null && pathways.recruits().contains(fate)) {
        sample.addTotal(new Slot(Kind.RECRUITED, fate), (double) -each.count());
      }
    }
    for (Sighting each : after) {
      if (pathways.recruits().contains(each.stage())) {
        sample.addTotal(new Slot(Kind.RECRUITED, each.stage()), (double) each.count());
      }
    }
  }

  /**
   * A change of area that no plot column shows still shows in the older stages, unless the next
   * census lists only recruits.
   */
  private void compare(List<Sighting> before, List<Sighting> after, Findings findings) {
    double listed = count(after, each -> isEstablished(each.stage()));
    double survived =
        count(before, each -> each.survived() && isEstablished(requireNonNull(each.fate())));
    double most = survived + count(before, each -> each.fate() == null);
    if (listed > 0 && (exceeds(survived, listed) || exceeds(listed, most))) {
      findings.mismatches.add(
          "The census "
              + Numbers.exact(after.get(0).time())
              + " lists "
              + Numbers.brief(listed)
              + " beyond the recruit stages, but "
              + Numbers.brief(survived)
              + " survived into them. If it covers another area than the one before, the recruits per fruit are wrong: choose the plot columns. Otherwise check the recruit stages.");
    }
  }

  private static boolean exceeds(double more, double fewer) {
    return more >= fewer + FEW && more > MISMATCH * fewer;
  }

  private static double count(List<Sighting> rows, Predicate<Sighting> test) {
    return rows.stream().filter(test).mapToDouble(each -> (double) each.count()).sum();
  }

  /** Whether a stage is recorded, and is reached only by surviving. */
  private boolean isEstablished(String stage) {
    return !pathways.recruits().contains(stage)
        && !pathways.unrecorded().contains(stage)
        && pathways.broods().stream().noneMatch(brood -> brood.stage().equals(stage));
  }
}
