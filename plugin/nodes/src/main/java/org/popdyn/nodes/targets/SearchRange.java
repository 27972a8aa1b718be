package org.popdyn.nodes.targets;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.measure.Question;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;

/**
 * The values of the parameter that are searched. An end that the user has not given can move out.
 */
record SearchRange(double from, double to) {
  private static final double WIDER = 10;

  /** From 0 to ten times the model's value, as far as the model accepts. */
  static SearchRange first(Settings settings, Question question, String parameter) {
    double own = question.valueOf(parameter);
    OptionalDouble from = settings.get(TargetSettings.FROM);
    OptionalDouble to = settings.get(TargetSettings.TO);
    double size = DoubleStream.of(own, from.orElse(0), to.orElse(0)).map(Math::abs).max().orElse(0);
    double far = size == 0 ? 1 : WIDER * size;
    boolean signed = own < 0 || to.orElse(1) <= 0;
    SearchRange range =
        new SearchRange(
            from.orElseGet(() -> question.towards(parameter, signed ? -far : 0)),
            to.orElseGet(() -> question.towards(parameter, far)));
    if (range.to - range.from <= 1e-6 * Math.abs(range.to) && (from.isEmpty() || to.isEmpty())) {
      throw new BadSettingException(
          from.isEmpty() ? TargetSettings.FROM : TargetSettings.TO,
          "The model accepts no range of %s there: its limit is %s. Give both ends."
              .formatted(
                  Names.quote(parameter), Numbers.brief(from.isEmpty() ? range.from : range.to)));
    }
    return range;
  }

  /** This range with each free end ten times as far from 0, as far as the model accepts. */
  SearchRange wider(Settings settings, Question question, String parameter) {
    return new SearchRange(
        settings.get(TargetSettings.FROM).isEmpty() && from < 0
            ? further(from, question.towards(parameter, WIDER * from))
            : from,
        settings.get(TargetSettings.TO).isEmpty() && to > 0
            ? further(to, question.towards(parameter, WIDER * to))
            : to);
  }

  private static double further(double end, double next) {
    return next / end > 1.001 ? next : end;
  }
}
