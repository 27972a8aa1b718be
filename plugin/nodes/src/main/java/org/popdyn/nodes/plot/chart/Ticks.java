package org.popdyn.nodes.plot.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.popdyn.engine.Numbers;

/** Chooses round values to mark on an axis, and writes them the same in every locale. */
final class Ticks {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final BigDecimal LEAST_GROUPED = BigDecimal.valueOf(10_000);

  /** A mark at a position on the axis's even scale. A minor one has no label. */
  record Tick(double position, String label) {}

  private Ticks() {}

  /** Multiples of the smallest round step that is at least the given one. */
  static List<Tick> linear(double from, double to, double leastStep) {
    List<BigDecimal> values = multiples(from, to, leastStep);
    boolean powers = needPowers(values);
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value : values) {
      ticks.add(new Tick(value.doubleValue(), label(value, powers)));
    }
    return ticks;
  }

  /** Ticks for a logarithmic axis, whose ends and least step are given in decades. */
  static List<Tick> log(double from, double to, double leastStep) {
    List<Tick> ticks = decades(from, to, leastStep);
    if (to - from > 2 || ticks.stream().filter(tick -> !tick.label().isEmpty()).count() >= 3) {
      return ticks;
    }
    // So short a stretch is nearly linear. Its ticks are closest at the upper end.
    double top = Math.min(Math.pow(10, to), Double.MAX_VALUE);
    double step = top * -Math.expm1(-leastStep * Math.log(10));
    List<Tick> even =
        linear(Math.pow(10, from), top, step).stream()
            .filter(tick -> tick.position() > 0)
            .map(tick -> new Tick(Math.log10(tick.position()), tick.label()))
            .toList();
    return even.size() >= 2 ? even : ticks;
  }

  private static List<Tick> decades(double from, double to, double leastStep) {
    int stride = Numbers.roundStep(Math.max(1, leastStep)).intValue();
    boolean labelRound = leastStep <= 0.45 && to - from <= 3;
    boolean powers = from < -5 || to >= 7;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(from); exponent <= to; exponent++) {
      for (int digit = 1; digit <= (leastStep <= 1 ? 9 : 1); digit++) {
        double position = exponent + Math.log10(digit);
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : labelRound && (digit == 2 || digit == 5);
        if (position >= from && position <= to && (labelled || stride <= 5)) {
          String label = label(BigDecimal.valueOf(digit, -exponent), powers);
          ticks.add(new Tick(position, labelled ? label.replaceFirst("^1×", "") : ""));
        }
      }
    }
    return ticks;
  }

  private static List<BigDecimal> multiples(double from, double to, double leastStep) {
    BigDecimal step = Numbers.roundStep(Math.max(leastStep, Double.MIN_VALUE));
    BigDecimal last = BigDecimal.valueOf(to);
    List<BigDecimal> values = new ArrayList<>();
    BigDecimal value =
        BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.compareTo(last) <= 0; value = value.add(step)) {
      values.add(value);
    }
    return values;
  }

  private static boolean needPowers(List<BigDecimal> values) {
    double largest = values.stream().mapToDouble(v -> Math.abs(v.doubleValue())).max().orElse(0);
    return largest >= 1e7 || largest < 1e-3;
  }

  static String label(BigDecimal value, boolean powers) {
    if (value.signum() == 0) {
      return "0";
    }
    String sign = value.signum() < 0 ? "−" : "";
    return sign + (powers ? withPower(value.abs()) : plain(value.abs()));
  }

  /** Digits are grouped from five on, so that a year stays in one piece. */
  private static String plain(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.toPlainString());
    if (value.compareTo(LEAST_GROUPED) >= 0) {
      for (int at = value.precision() - value.scale() - 3; at > 0; at -= 3) {
        text.insert(at, '\u00a0');
      }
    }
    return text.toString();
  }

  private static String withPower(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    StringBuilder text =
        new StringBuilder(value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString());
    text.append("×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
