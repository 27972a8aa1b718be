package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.census.Slot.Kind;

/**
 * Pairs the fruits of a census with the recruits of the next. Both are taken only from the plots
 * that were searched both times.
 */
final class Recruitment {
  /** Survivors and the next census's rows may differ by this factor, or by fewer than so many. */
  private static final double MISMATCH = 1.25;

  private static final int FEW = 5;

  /** A census of one place, which is a group but for its time. */
  private record Census(List<String> place, double time) {}

  /** The rows of one plot, by census. A place that is not divided is one plot without a name. */
  private record Plot(String name, NavigableMap<Double, List<Sighting>> rows) {
    List<Sighting> living(double time) {
      return rows.getOrDefault(time, List.of()).stream().filter(Sighting::isLiving).toList();
    }

    /** Without rows, a plot was empty if all in it had died, and otherwise was not visited. */
    boolean isSearched(double time) {
      Double last = rows.floorKey(time);
      return last != null && (last == time || living(last).stream().noneMatch(Plot::mayLive));
    }

    private static boolean mayLive(Sighting each) {
      return !Vocabulary.DEAD.equals(each.fate());
    }
  }

  /** What the user should be told of one group's censuses. */
  private static final class Findings {
    private final Set<String> unvisited = new TreeSet<>();
    private final Set<String> added = new TreeSet<>();
    private final List<String> mismatches = new ArrayList<>();
  }

  private final CensusColumns columns;
  private final Pathways pathways;
  private final Schedule schedule;
  private final Map<List<String>, Map<List<String>, Plot>> places = new HashMap<>();

  /** Takes all rows, since those of the dead also show that a census took place. */
  Recruitment(List<Sighting> all, CensusColumns columns, Pathways pathways, Schedule schedule) {
    this.columns = columns;
    this.pathways = pathways;
    this.schedule = schedule;
    for (Sighting each : all) {
      places
          .computeIfAbsent(censusOf(each).place(), place -> new HashMap<>())
          .computeIfAbsent(each.plot(), plot -> new Plot(String.join("/", plot), new TreeMap<>()))
          .rows()
          .computeIfAbsent(each.time(), time -> new ArrayList<>())
          .add(each);
    }
  }

  /** Adds the fruits and recruits of these rows' censuses, and notes of what is left out. */
  void addTo(Sample.Builder sample, Collection<List<Sighting>> groups) {
    Set<Census> censuses = new LinkedHashSet<>();
    groups.forEach(group -> group.forEach(each -> censuses.add(censusOf(each))));
    Findings findings = new Findings();
    censuses.stream()
        .filter(census -> !Double.isNaN(schedule.after(census.time())))
        .sorted(Comparator.comparingDouble(Census::time))
        .forEach(census -> add(census, sample, findings));
    if (!findings.unvisited.isEmpty()) {
      sample.addNote(
          "Recruits per fruit leave out the fruits of plots that have no rows at the next census: "
              + Names.list(findings.unvisited)
              + ". If all plots were searched each time, choose that every census covers all plots.");
    }
    if (!findings.added.isEmpty()) {
      sample.addNote(
          "Recruits per fruit leave out the recruits of plots that have no rows at the census before: "
              + Names.list(findings.added)
              + ". If all plots were searched each time, choose that every census covers all plots.");
    }
    findings.mismatches.stream().limit(1).forEach(sample::addNote);
  }

  private void add(Census census, Sample.Builder sample, Findings findings) {
    double time = census.time();
    double next = schedule.after(time);
    Collection<Plot> plots = requireNonNull(places.get(census.place())).values();
    List<Sighting> before = new ArrayList<>();
    List<Sighting> after = new ArrayList<>();
    List<Sighting> leftOut = new ArrayList<>();
    int paired = 0;
    for (Plot plot : plots) {
      if (isPaired(plot, time, next)) {
        paired++;
        before.addAll(plot.living(time));
        after.addAll(plot.living(next));
      } else if (!plot.name().isEmpty()) {
        leftOut.addAll(plot.living(time));
        mention(plot, time, findings.unvisited);
        mention(plot, next, findings.added);
      }
    }
    // Plots without fruits say nothing of what became of the fruits of the others.
    if (before.isEmpty() || (pathways.bank() == null && !bears(before) && bears(leftOut))) {
      return;
    }
    sample.addCensus((double) paired / plots.size());
    addTotals(before, after, sample);
    compare(before, after, findings);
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

  private Census censusOf(Sighting each) {
    List<String> place = new ArrayList<>(each.group());
    int time = columns.groups().indexOf(columns.time());
    if (time >= 0) {
      place.remove(time);
    }
    return new Census(place, each.time());
  }
}
