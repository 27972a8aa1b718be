package org.popdyn.engine.fit.track;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Calendar;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Event;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.trajectory.Censuses;
import org.popdyn.engine.trajectory.Start;
import org.popdyn.engine.trajectory.Timetable;

/**
 * Moves a model's start to a later time. Its events keep their times, but those that are due at the
 * new start have already acted: the state that is given for it follows them.
 */
final class LaterStart {
  private LaterStart() {}

  /** {@code tests} is whether when events too are to change nothing at the start. */
  static String of(EquationMember model, double start, boolean tests) {
    Equations equations = model.equations();
    Evaluator fixed = Evaluator.of(equations.parameterValues());
    double blur =
        equations.kind().movesInSteps()
            ? Censuses.blur(start, equations.calendar())
            : 64 * Math.ulp(Math.max(1, Math.abs(start)));
    Map<Integer, String> firsts = new HashMap<>();
    Set<Integer> muted = new HashSet<>();
    for (int place = 0; place < equations.events().size(); place++) {
      Event.Trigger trigger = equations.events().get(place).trigger();
      boolean due = false;
      if (trigger instanceof Event.At at) {
        due = at.times().stream().anyMatch(time -> Math.abs(fixed.value(time) - start) <= blur);
      } else if (trigger instanceof Event.When when) {
        due = tests && when.complaint() == null;
      } else if (trigger instanceof Event.Every every) {
        IntToDoubleFunction times = Timetable.regular(every, equations, fixed::value);
        int count = 0;
        while (count < Limits.SWITCHES && times.applyAsDouble(count) <= start + blur) {
          count++;
        }
        boolean over = times.applyAsDouble(count) > fixed.value(every.last());
        due = over && fixed.value(every.last()) >= start - blur;
        if (!over && (count > 0 || every.first() == null)) {
          firsts.put(place, written(times.applyAsDouble(count), every, equations.calendar()));
        } else if (every.first() == null) {
          firsts.put(
              place, Numbers.exact(Math.min(times.applyAsDouble(0), fixed.value(every.last()))));
        }
      } else if (trigger instanceof Event.AfterSeason after
          && after.trigger() instanceof Event.Every every
          && every.first() == null) {
        firsts.put(place, Numbers.exact(Start.timeOf(equations)));
      }
      if (due) {
        muted.add(place);
      }
    }
    return Rewriting.startLater(model.text(), start, firsts, muted);
  }

  /** A period from a date is counted on the calendar, so a date must stay one. */
  private static String written(double time, Event.Every every, @Nullable Calendar calendar) {
    LocalDateTime date = every.dated() && calendar != null ? calendar.dateOf(time) : null;
    return date != null && date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : Numbers.exact(time);
  }
}
