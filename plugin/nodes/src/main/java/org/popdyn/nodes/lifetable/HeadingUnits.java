package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.LifeTableSettings.SPAN;
import static org.popdyn.nodes.lifetable.LifeTableSettings.STEP;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.setting.Settings;

/** Puts together the units of time that headings name, and refuses those that leave a doubt. */
final class HeadingUnits {
  private final Map<Heading, Caption> captions;
  private final Settings settings;

  /** The columns that name a unit. */
  private final List<Caption> marked;

  /** The unit of the ages or durations. Without ages it is the step. */
  private final TimeUnit table;

  /** Takes the heading of each column in use. */
  HeadingUnits(Map<Heading, Caption> captions, Settings settings) {
    this.captions = captions;
    this.settings = settings;
    marked = captions.values().stream().filter(caption -> caption.unit().isPresent()).toList();
    table =
        time()
            .flatMap(Caption::unit)
            .or(() -> marked.stream().map(HeadingUnits::unit).max(Comparator.naturalOrder()))
            .orElse(TimeUnit.YEAR);
  }

  /** The unit of time that a rate is given for, if its heading names one. */
  Optional<TimeUnit> of(Heading rate) {
    return Optional.ofNullable(captions.get(rate)).flatMap(Caption::unit);
  }

  /** That time in the unit of the ages or durations, or NaN. */
  double period(Heading rate) {
    return of(rate).map(unit -> unit.in(table)).orElse(Double.NaN);
  }

  TimeUnit table() {
    return table;
  }

  /** Refuses units that cannot be honoured, or that leave another column's open. */
  void check() {
    if (captions.containsKey(Heading.SEASON)) {
      marked.forEach(HeadingUnits::checkBesideSeasons);
    }
    Optional<Caption> other = marked.stream().filter(own -> unit(own) != table).findFirst();
    if (other.isEmpty()) {
      return;
    }
    Caption leading = marked.stream().filter(own -> unit(own) == table).findFirst().orElseThrow();
    List<Caption> open = unmarked();
    if (!open.isEmpty()) {
      Caption first = open.get(0);
      throw new BadInputException(
          leading.quoted()
              + " and "
              + other.get().quoted()
              + " name different units of time, so that of "
              + list(open)
              + " could be either. Name it in the heading, as in '"
              + first.kind().word()
              + (first.kind().holdsTimes() ? " (years)" : " per year")
              + "', or give all columns in one unit.");
    }
    for (Caption own : marked) {
      if (own.kind().holdsMoves() && unit(own) != table) {
        throw new BadInputException(
            own.quoted()
                + " is a chance per "
                + unit(own).word()
                + ", but by "
                + leading.quoted()
                + " a step is a "
                + table.word()
                + ". Moves between stages cannot be converted, so give all columns in one unit.");
      }
    }
  }

  /** Says what is assumed of columns without a unit, unless that is a year. */
  void tell(boolean aged, Consumer<String> warnings) {
    if (table == TimeUnit.YEAR) {
      return;
    }
    if (time().filter(own -> own.unit().isEmpty()).isPresent()) {
      warnings.accept(
          "The ages or durations are taken to be in "
              + table.word()
              + "s, as the rates are. If they are not, name their unit in their heading, as in 'age (years)'.");
    }
    List<Caption> rates = unmarked().stream().filter(own -> own.kind().holdsRates()).toList();
    if (!aged && !rates.isEmpty()) {
      warnings.accept(
          "By "
              + list(marked)
              + " a step is a "
              + table.word()
              + ", so lambda and the numbers in "
              + list(rates)
              + " are per "
              + table.word()
              + ". Confirm or change this in the headings, as in '"
              + rates.get(0).kind().word()
              + " per "
              + table.word()
              + "'.");
    }
  }

  private static void checkBesideSeasons(Caption own) {
    Heading kind = own.kind();
    // The births of a year can fall in one season, but its deaths cannot.
    boolean mayBeYearly = kind == Heading.FERTILITY || kind == Heading.DURATION;
    if (kind == Heading.AGE || (mayBeYearly && unit(own) == TimeUnit.YEAR)) {
      return;
    }
    throw new BadInputException(
        own.quoted()
            + " does not go with a season column. "
            + (kind == Heading.DURATION
                ? "Give durations in whole rounds of the seasons, not in " + unit(own).word() + "s"
                : "Give the rate of each season, not one per " + unit(own).word())
            + ", and head it '"
            + kind.word()
            + "'.");
  }

  /** The columns that depend on a unit, which neither their heading nor a setting gives. */
  private List<Caption> unmarked() {
    return captions.values().stream()
        .filter(own -> own.unit().isEmpty() && needsUnit(own.kind()))
        .toList();
  }

  private boolean needsUnit(Heading kind) {
    boolean aged = captions.containsKey(Heading.AGE);
    return switch (kind) {
      case SURVIVAL, MORTALITY -> !aged && !settings.get(SPAN).equals("stage");
      case FERTILITY -> !aged || settings.get(STEP).isEmpty();
      default -> kind.holdsRates() || kind.holdsTimes();
    };
  }

  private Optional<Caption> time() {
    return captions.values().stream().filter(own -> own.kind().holdsTimes()).findFirst();
  }

  private static TimeUnit unit(Caption marked) {
    return marked.unit().orElseThrow();
  }

  private static String list(List<Caption> some) {
    return Names.list(some.stream().map(Caption::text).toList());
  }
}
