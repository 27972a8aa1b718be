package org.popdyn.nodes.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.Typography;
import org.popdyn.engine.sweep.Interval;
import org.popdyn.engine.sweep.Points;
import org.popdyn.nodes.port.ModelSpec;

/**
 * Evenly spaced values of one name, written {@code r=1.5:3:16}, with {@code :log} for equal
 * factors; or nothing.
 *
 * @param offered the names that a dialog offers, or null while they are unknown
 */
public record AxisRange(Function<ModelSpec, @Nullable List<String>> offered, String hint)
    implements SettingType<Optional<AxisRange.Value>> {

  /** So many values over an interval. */
  public record Value(Interval interval, int count) {}

  @Override
  public Optional<Value> parse(String text) {
    if (text.isBlank()) {
      return Optional.empty();
    }
    List<String> parts = parts(text, 3, "name=from:to:count, as in r=1.5:3:16");
    Interval interval = interval(parts, 3);
    double count = Typography.number(parts.get(3));
    if (!(count >= 1 && count <= Points.MOST && count == Math.rint(count))) {
      throw new BadInputException(
          "The number of values must be a whole number from 1 to 100 million, not "
              + Names.quote(parts.get(3))
              + ". It is no step: 0:1:11 gives 0, 0.1, ... 1.");
    }
    if ((count == 1) != (interval.from() == interval.to())) {
      throw new BadInputException(
          count == 1
              ? "One value cannot span a range. The last number is how many values there are, and is no step."
              : "The two ends of the range must differ.");
    }
    return Optional.of(new Value(interval, (int) count));
  }

  /** Reads {@code r=1:3} or {@code K=10:1000:log}. */
  public static Interval interval(String text) {
    return interval(parts(text, 2, "name=from:to, as in r=1.5:3"), 2);
  }

  /** The name, so many numbers, and the word for the spacing if there is one. */
  private static List<String> parts(String text, int numbers, String form) {
    int sign = text.lastIndexOf('=');
    List<String> parts = new ArrayList<>(List.of(text.substring(0, Math.max(0, sign)).strip()));
    Stream.of(text.substring(sign + 1).split(":", -1)).map(String::strip).forEach(parts::add);
    boolean logarithmic =
        parts.size() == numbers + 2 && parts.get(numbers + 1).equalsIgnoreCase("log");
    if (parts.get(0).isEmpty() || (parts.size() != numbers + 1 && !logarithmic)) {
      throw new BadInputException(
          Names.quote(text.strip())
              + " is not of the form "
              + form
              + ". For a logarithmic scale, add :log at the end.");
    }
    return parts;
  }

  private static Interval interval(List<String> parts, int numbers) {
    Interval interval =
        new Interval(
            parts.get(0), end(parts.get(1)), end(parts.get(2)), parts.size() > numbers + 1);
    if (interval.logarithmic() && Math.signum(interval.from()) * Math.signum(interval.to()) <= 0) {
      throw new BadInputException(
          "A logarithmic range cannot reach or cross 0. Begin with a small number instead, such as 0.001.");
    }
    return interval;
  }

  private static double end(String text) {
    double value = Typography.number(text);
    if (!(Math.abs(value) <= 1e100) || (value != 0 && Math.abs(value) < 1e-100)) {
      throw new BadInputException(
          Double.isNaN(value)
              ? "An end of the range must be a number with a decimal point, not "
                  + Names.quote(text)
                  + "."
              : "An end of the range must be 0, or from 1e-100 to 1e100 in size.");
    }
    return value;
  }

  @Override
  public String format(Optional<Value> value) {
    if (value.isEmpty()) {
      return "";
    }
    Interval interval = value.get().interval;
    return String.join(
            ":",
            interval.name() + "=" + Numbers.exact(interval.from()),
            Numbers.exact(interval.to()),
            String.valueOf(value.get().count))
        + (interval.logarithmic() ? ":log" : "");
  }
}
