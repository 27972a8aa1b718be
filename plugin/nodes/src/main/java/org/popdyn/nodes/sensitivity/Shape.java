package org.popdyn.nodes.sensitivity;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Typography;
import org.popdyn.engine.sensitivity.Distribution;
import org.popdyn.nodes.table.TableSpec;

/**
 * The families of distributions, with the names of their numbers in the order in which they are
 * typed.
 */
enum Shape {
  UNIFORM("lower", "upper"),
  LOGUNIFORM("lower", "upper"),
  TRIANGULAR("lower", "mode", "upper"),
  NORMAL("mean", "sd"),
  LOGNORMAL("mean", "sd"),
  BETA("mean", "sd");

  /** The name of every number that any of them has. */
  static final List<String> NUMBERS = List.of("lower", "upper", "mode", "mean", "sd");

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> needed;

  Shape(String... needed) {
    this.needed = List.of(needed);
  }

  /** The one of this name, in any letter case and with or without a hyphen. */
  static Shape named(String name) {
    List<String> keys = Stream.of(values()).map(Shape::key).toList();
    Names.require("distribution", TableSpec.plain(name), keys);
    return values()[keys.indexOf(TableSpec.plain(name))];
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The numbers that it takes. Those with a mean may be cut off at either end. */
  private List<String> taken() {
    return Stream.concat(needed.stream(), Stream.of("lower", "upper")).distinct().toList();
  }

  /** The distribution that is typed as {@code 1:2} or {@code normal:5:0.5}. */
  static Distribution parse(String text) {
    List<String> parts = Stream.of(text.split(":", -1)).map(String::strip).toList();
    boolean named = !parts.get(0).isEmpty() && Character.isLetter(parts.get(0).charAt(0));
    Shape shape = named ? named(parts.get(0)) : UNIFORM;
    List<String> given = parts.subList(named ? 1 : 0, parts.size());
    if (given.size() < shape.needed.size()
        || given.size() > shape.taken().size()
        || given.stream()
            .anyMatch(part -> !part.isEmpty() && Double.isNaN(Typography.number(part)))) {
      throw new BadInputException(
          "Write %s%s, with a number for each word."
              .formatted(named ? shape.key() + ":" : "", String.join(":", shape.needed)));
    }
    Map<String, Double> numbers = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      if (!given.get(i).isEmpty()) {
        numbers.put(shape.taken().get(i), Typography.number(given.get(i)));
      }
    }
    return shape.with(numbers);
  }

  /** The distribution with these numbers, by name. Refuses one too few or too many. */
  Distribution with(Map<String, Double> numbers) {
    for (String name : NUMBERS) {
      if (numbers.containsKey(name) ? !taken().contains(name) : needed.contains(name)) {
        throw new BadInputException(
            "A %s distribution %s %s. It is given by %s."
                .formatted(
                    key(),
                    numbers.containsKey(name) ? "takes no" : "needs its",
                    Names.quote(name),
                    Names.list(needed)));
      }
    }
    double lower = numbers.getOrDefault("lower", Double.NEGATIVE_INFINITY);
    double upper = numbers.getOrDefault("upper", Double.POSITIVE_INFINITY);
    double mean = numbers.getOrDefault("mean", Double.NaN);
    double sd = numbers.getOrDefault("sd", Double.NaN);
    return switch (this) {
      case UNIFORM -> Distribution.uniform(lower, upper);
      case LOGUNIFORM -> Distribution.logUniform(lower, upper);
      case TRIANGULAR -> Distribution.triangular(lower, numbers.getOrDefault("mode", lower), upper);
      case NORMAL -> Distribution.normal(mean, sd, lower, upper);
      case LOGNORMAL -> Distribution.logNormal(mean, sd, lower, upper);
      case BETA -> Distribution.beta(mean, sd, lower, upper);
    };
  }
}
