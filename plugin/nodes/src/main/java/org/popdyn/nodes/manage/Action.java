package org.popdyn.nodes.manage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.Member;
import org.popdyn.nodes.port.RunningTotals;
import org.popdyn.nodes.time.Moment;

/**
 * One thing that managers do to one state. It says nothing of how a kind of model carries it out.
 *
 * @param size individuals; for a harvest, a share, or a rate per head in continuous time
 * @param from the start, or the time of the first pulse
 * @param every the time between pulses, if they are repeated
 * @param season the season that it follows; empty for the census
 * @param ages those that it acts on, in a population with continuous age
 */
record Action(
    Kind kind,
    Timing timing,
    String state,
    double size,
    @Nullable Moment from,
    @Nullable Moment until,
    OptionalDouble every,
    String season,
    AgeRange ages) {

  /** The keys of the constants are saved in workflows. */
  enum Kind {
    QUOTA,
    HARVEST,
    RELEASE;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The keys of the constants are saved in workflows. */
  enum Timing {
    CONTINUOUS,
    ONCE,
    REPEATED;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Action {
    if (size < 0) {
      throw new BadInputException(
          "The size of a "
              + kind.key()
              + " cannot be negative, as "
              + Numbers.exact(size)
              + " is.");
    }
    if (kind == Kind.HARVEST && timing != Timing.CONTINUOUS && size > 1) {
      throw new BadInputException(
          "A pulsed harvest takes a share from 0 to 1, not "
              + Numbers.exact(size)
              + ". Write 20 % as 0.2; to take a number of individuals, choose a quota.");
    }
    if (timing == Timing.ONCE && from == null) {
      throw new BadInputException("An action that happens once needs its time, in 'from'.");
    }
    if (timing == Timing.ONCE && until != null) {
      throw new BadInputException("An action that happens once has no 'until'. Leave that empty.");
    }
    if (timing == Timing.REPEATED && every.orElse(0) <= 0) {
      throw new BadInputException("A repeated action needs an interval above 0, in 'every'.");
    }
    if (timing != Timing.REPEATED && every.isPresent()) {
      throw new BadInputException("Only a repeated action has an 'every'. Leave that empty.");
    }
  }

  /** Refuses dates without a calendar, and a period that holds no time. */
  Action checkedOn(@Nullable Clock clock) {
    double first = from == null ? Double.NEGATIVE_INFINITY : from.on(clock);
    double last = until == null ? Double.POSITIVE_INFINITY : until.on(clock);
    if (last < first || (last == first && timing == Timing.CONTINUOUS)) {
      throw new BadInputException(
          "The action ends at "
              + requireNonNull(until).text()
              + ", which is not after its beginning at "
              + requireNonNull(from).text()
              + ".");
    }
    return this;
  }

  /** Refuses what has no meaning in a kind of model. */
  Action checkedFor(ModelKind model) {
    if (model != ModelKind.MATRIX && !season.isEmpty()) {
      throw new BadInputException(
          "The model is " + model.phrase() + ", so it has no seasons. Leave the season empty.");
    }
    if (model.movesInSteps() && kind == Kind.HARVEST && size > 1) {
      throw new BadInputException(
          "The model moves in steps, so a continuous harvest takes a share from 0 to 1 in each, not "
              + Numbers.exact(size)
              + ". Write 20 % as 0.2; to take a number of individuals, choose a quota.");
    }
    return this;
  }

  /** Refuses ages for a state that has none, and what cannot be done to a population's ages. */
  Action checkedAmong(List<String> populations) {
    if (!populations.contains(state)) {
      if (!ages.isAll()) {
        throw new BadInputException(
            Names.quote(state)
                + " is no population with continuous age, so it has no range of ages. Leave the ages empty.");
      }
    } else if (kind == Kind.RELEASE && timing == Timing.CONTINUOUS) {
      throw new BadInputException(
          "A population with continuous age takes releases only in pulses. Choose repeated pulses, with a short time between them.");
    } else if (kind == Kind.RELEASE && ages.to().isEmpty()) {
      throw new BadInputException(
          "A release needs the ages over which the individuals are spread, such as from age 1 to age 2.");
    }
    return this;
  }

  /** The time after which nothing more happens, or null if there is none. */
  @Nullable Moment end() {
    return timing == Timing.ONCE ? from : until;
  }

  /** The named state, or the model's only one if the name is empty. */
  static String state(String name, List<String> states) {
    if (name.isEmpty() && states.size() > 1) {
      throw new BadInputException("Say which state is managed: " + Names.list(states) + ".");
    }
    String state = name.isEmpty() ? states.get(0) : name;
    if (!states.contains(state) && RunningTotals.isNamedAsOne(state, states)) {
      throw new BadInputException(
          Names.quote(state) + " is no population. Choose from " + Names.list(states) + ".");
    }
    Member.requireStates(List.of(state), states);
    return state;
  }
}
