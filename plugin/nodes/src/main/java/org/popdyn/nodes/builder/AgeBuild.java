package org.popdyn.nodes.builder;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.builder.AgeSettings.BIRTH;
import static org.popdyn.nodes.builder.AgeSettings.DEATH;
import static org.popdyn.nodes.builder.AgeSettings.FORMULA;
import static org.popdyn.nodes.builder.AgeSettings.INIT;
import static org.popdyn.nodes.builder.AgeSettings.INITIAL;
import static org.popdyn.nodes.builder.AgeSettings.TOTAL;
import static org.popdyn.nodes.builder.AgeSettings.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.StableAges;
import org.popdyn.engine.language.AgeStructure;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.nodes.lifetable.AgeRows;
import org.popdyn.nodes.lifetable.VitalClasses;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/** One build of an age model: its text is written plainly, checked, and then written in full. */
final class AgeBuild {
  private final Settings settings;
  private final AgeText text;
  private final AgeCrowding idle;

  /** The model without crowding, and without the counts. */
  private final Equations plain;

  /** Checks all that is typed. */
  AgeBuild(Settings settings, AgeText.Rates rates) {
    this.settings = settings;
    text = new AgeText(settings, rates, Timeline.of(settings).start());
    idle = AgeCrowding.idle(settings);
    plain = AgeFormulas.parse(draft());
    AgeFormulas.requireSound(DEATH, meaning("death_rate"), plain, 0, text.lastAge());
    AgeFormulas.requireSound(
        BIRTH, meaning("birth_rate"), plain, text.fertile().first(), text.fertile().last());
    if (plain.meanings().containsKey("weight")) {
      AgeFormulas.requireSound(
          WEIGHT, meaning("weight"), plain, text.weighted().first(), text.weighted().last());
    }
    Term initial = plain.ages().populations().get(0).initial();
    if (IntStream.range(0, plain.ages().stables().size())
        .noneMatch(place -> initial.usesVariable(AgeStructure.stable(place)))) {
      AgeFormulas.requireSound(INITIAL, initial, plain, 0, text.lastAge());
    }
  }

  /** A text with the same names as the finished one. */
  String draft() {
    return text.write(idle, typedStart());
  }

  /**
   * The finished text, which starts from some counts if there are any.
   *
   * @param ofRates whether the counts are a column of the life table
   */
  String text(@Nullable AgeRows counts, boolean ofRates, Monitor monitor) {
    AgeFormulas.requireSoundForLife(plain, monitor);
    AgeCrowding crowding = idle.fittedTo(plain, monitor);
    if (counts != null) {
      Quantities.warnIfTyped(List.of(TOTAL), settings, ofRates ? "data" : "counts", monitor);
      return text.write(crowding, counted(counts, ofRates, monitor));
    }
    if (!INIT.allows(FORMULA, settings)) {
      BadSettingException.check(
          INIT.setting(),
          () -> StableAges.require(plain, 0, "Start from a formula or from counts instead."));
      if (StableAges.changesWithTime(plain, 0)) {
        monitor.warn(
            "The rates change with time, so the start is the stable age distribution of those at time "
                + Numbers.brief(Start.timeOf(plain))
                + ", with the mean of any seasons. For other ages, give counts or a formula.");
      }
    }
    return text.write(crowding, typedStart());
  }

  static AgeText.Rates typed(Settings settings) {
    return new AgeText.Rates(
        AgeFormulas.typed(DEATH, settings),
        AgeFormulas.typed(BIRTH, settings),
        Double.POSITIVE_INFINITY,
        List.of());
  }

  static AgeText.Rates tabulated(AgeRows rows, Settings settings, Monitor monitor) {
    VitalClasses classes = new VitalClasses(rows, settings, monitor);
    AgeCurves curves = new AgeCurves(classes.classes());
    boolean linear = settings.get(VitalClasses.INTERPOLATION).equals("linear");
    List<String> notes = new ArrayList<>();
    rows.table().unit().ifPresent(unit -> notes.add("Ages and times are in " + unit + "s."));
    notes.add(
        linear
            ? "From a life table, as pairs of an age and a value. Survivorship is a straight line within each class, and the death rate is its fall over its height."
            : "From a life table, as pairs of an age and the rate from that age on. Where nobody lives through a class, its deaths are spread evenly.");
    boolean fertility = rows.table().hasFertility();
    if (fertility) {
      notes.add(
          classes.fertilityReading()
              + (linear ? " Its straight lines are scaled to keep R0." : ""));
    } else if (settings.get(BIRTH).equals(BIRTH.defaultValue())) {
      throw new BadSettingException(
          BIRTH,
          "The table has no column of fertility. Give a formula here, or choose the 'Fertility column' (fertility-column).");
    }
    Quantities.warnIfTyped(
        fertility ? List.of(DEATH, BIRTH) : List.of(DEATH), settings, "data", monitor);
    return new AgeText.Rates(
        curves.deathRate(linear),
        fertility ? curves.birthRate(linear) : AgeFormulas.typed(BIRTH, settings),
        curves.end(),
        notes);
  }

  private AgeText.Initial typedStart() {
    return INIT.allows(FORMULA, settings)
        ? new AgeText.Initial(
            AgeFormulas.typed(INITIAL, settings),
            Double.NaN,
            "The density at the start, in individuals per unit of age.")
        : new AgeText.Initial(
            "N0 * " + text.stableAges(idle),
            settings.get(TOTAL),
            "The start is the stable age distribution without crowding and harvests.");
  }

  private AgeText.Initial counted(AgeRows rows, boolean ofRates, Monitor monitor) {
    // A life table's counts are for its own classes, of which the last may be open unmarked.
    boolean open = rows.isOpen() || (ofRates && text.lastAge() > rows.to(rows.size() - 1));
    if (!open && !ofRates) {
      AgeCounts.warnOfGuessedEnd(rows, text.lastAge(), monitor);
    }
    Term death = meaning("death_rate");
    AgeCounts counts =
        AgeCounts.of(rows, open, text.lastAge(), age -> AgeFormulas.valueAt(death, plain, age));
    return new AgeText.Initial(
        "N0 / " + Numbers.exact(counts.total()) + " * " + counts.density(),
        counts.total(),
        "The counts at the start, each spread over the ages of its class.");
  }

  private Term meaning(String name) {
    return requireNonNull(plain.meanings().get(name));
  }
}
