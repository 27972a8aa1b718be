package org.popdyn.nodes.biology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the text of one {@link Nesting}. */
final class NestingWriter {
  /** The births that feed each of {@link AgeClass#GROUPS}. */
  private static final List<String> BIRTHS = List.of("born1", "born2", "born2", "born3");

  private final Nesting model;
  private final List<AgeClass> classes;
  private final List<Parameter> ends;
  private final Lines text = new Lines();

  NestingWriter(Nesting model) {
    this.model = model;
    classes = model.classes();
    ends = each(AgeClass::end);
  }

  String write(Ranges ranges) {
    parameters();
    births();
    survival();
    equations();
    outputs();
    startingValues();
    restrict(ranges);
    return text.toString() + ranges;
  }

  private void restrict(Ranges ranges) {
    ranges
        .notNegative("fertilities", names(each(AgeClass::fertility)))
        .notNegative("death rates", names(each(AgeClass::death)))
        .notNegative("numbers of animals", names(model.sizes()));
    model.regions().restrict(ranges, model.start() != null);
    if (model.protection() != null) {
      model.protection().restrict(ranges);
    }
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }

  private void parameters() {
    text.comment(
        "Nests in region 1 hatch females, in region 2 both sexes equally, in region 3 males.");
    text.comment(legend());
    text.start(model.start())
        .param("hatchlings per female and unit of time", each(AgeClass::fertility))
        .param(classes.size() == 1 ? "death rate" : "death rates by class", each(AgeClass::death))
        .param(hasJuveniles() ? "age at maturity" : "ages at which the classes end", ends);
    model.regions().declare(text);
    if (model.protection() != null) {
      model.protection().declare(text);
    }
    text.param("numbers up to the start", model.sizes()).blank();
  }

  private String legend() {
    if (hasJuveniles()) {
      return "Juveniles f1, f2, m2, m3 and adults F1, F2, M2, M3, by sex and region of birth.";
    }
    return "Females f1, f2 and males m2, m3, by region of birth."
        + (classes.get(0).states().equals(AgeClass.GROUPS)
            ? ""
            : " The age class follows, counted from 0: f1_0 are the youngest females of region 1.");
  }

  private boolean hasJuveniles() {
    return classes.get(0).fertility() == null;
  }

  private void births() {
    List<AgeClass> fertile = classes.stream().filter(c -> c.fertility() != null).toList();
    text.comment("Breeding females born in regions 1 and 2, and their eggs.");
    // Which classes compete for nests follows the fertilities, since they can be set later.
    String breeders = fertile.size() == 1 ? "%2$s" : "if(%1$s > 0, %2$s, 0)";
    sumOverFemales("breeders", fertile, breeders);
    sumOverFemales("eggs", fertile, "%s * %s");
    text.comment(
        "The share q of females that find a nest in each region, and the share p that move on to the"
            + " next. Written as 1 - q, that would lose its digits near extinction.");
    model.regions().writeFirstShare(text, model.start() != null, this::onset);
    text.add("let q2 = k2 / (k2 + breeders1 + breeders2)")
        .add("let q3 = k3 / (k3 + breeders1 + breeders2)")
        .add("let p2 = (breeders1 + breeders2) / (k2 + breeders1 + breeders2)")
        .add("let beyond1 = eggs1 * p1 + eggs2")
        .add("let born1 = eggs1 * q1")
        .add("let born2 = beyond1 * q2 / 2", "of each sex")
        .add("let born3 = beyond1 * p2 * q3")
        .blank();
  }

  private void sumOverFemales(String name, List<AgeClass> fertile, String format) {
    for (int region = 0; region < 2; region++) {
      List<String> terms = new ArrayList<>();
      for (AgeClass age : fertile) {
        terms.add(
            format.formatted(requireNonNull(age.fertility()).name(), age.states().get(region)));
      }
      text.sum("let " + name + (region + 1) + " = ", terms);
    }
  }

  /** A consistent start knows only of recorded floods, so nothing else may begin before it. */
  private String onset(String time) {
    Parameter start = model.start();
    return model.consistent() && !ends.isEmpty()
        ? "max(" + time + ", " + (start == null ? "0" : start.name()) + ")"
        : time;
  }

  private void survival() {
    Protection protection = model.protection();
    if (protection != null) {
      text.add("let protected_for = t - " + onset(protection.from().name()));
      for (int j = 0; j < classes.size(); j++) {
        Parameter after = protectedDeath(j);
        if (after != null) {
          text.add(
              "let %s = if(protected_for > 0, %s, %s)"
                  .formatted(deathNow(j), after.name(), classes.get(j).death().name()));
        }
      }
    }
    if (!ends.isEmpty()) {
      text.comment(
          "Survival from birth, for those who now leave each class."
              + (protection == null
                  ? ""
                  : " They were protected for only a part of their time in it."));
    }
    for (int j = 0; j < ends.size(); j++) {
      if (j > 0) {
        text.add("let %s = %s - %s".formatted(span(j), ends.get(j).name(), ends.get(j - 1).name()));
      }
      // The delay is also what refuses bounds that are later set out of order.
      String earlier = j == 0 ? "" : "S%s(t - %s) * ".formatted(j, span(j));
      String death = classes.get(j).death().name();
      Parameter after = protectedDeath(j);
      if (after == null) {
        text.add("let S%s = %sexp(-%s * %s)".formatted(j + 1, earlier, death, span(j)));
      } else {
        text.add("let safe%s = min(%s, max(0, protected_for))".formatted(j, span(j)))
            .add(
                "let S%s = %sexp(-%s * (%s - safe%s) - %s * safe%s)"
                    .formatted(j + 1, earlier, death, span(j), j, after.name(), j));
      }
    }
    if (protection != null || !ends.isEmpty()) {
      text.blank();
    }
  }

  private void equations() {
    for (int j = 0; j < classes.size(); j++) {
      for (int group = 0; group < BIRTHS.size(); group++) {
        String state = classes.get(j).states().get(group);
        String leaving = j < ends.size() ? " - " + reaching(j + 1, group) : "";
        text.add(
            state + "' = " + reaching(j, group) + leaving + " - " + deathNow(j) + " * " + state);
      }
    }
    text.blank();
  }

  /** The flow of a group into class j. */
  private String reaching(int j, int group) {
    String births = BIRTHS.get(group);
    return j == 0 ? births : "S" + j + " * " + births + "(t - " + ends.get(j - 1).name() + ")";
  }

  private void outputs() {
    text.sum("let males = ", classes.stream().flatMap(c -> c.states().stream().skip(2)).toList())
        .sum("output total = ", classes.stream().flatMap(c -> c.states().stream()).toList())
        .add("output sex_ratio = males / total")
        .blank();
  }

  private void startingValues() {
    int derived = model.consistent() ? ends.size() : 0;
    for (int j = 0; j < classes.size(); j++) {
      assign(j < derived ? "history " : "init ", j, classes.get(j).history()::get);
    }
    if (derived > 0) {
      survivors();
    }
  }

  private void survivors() {
    text.comment(
        "At the start, a class with an end holds the survivors of the births in the history,"
            + " each at its time s.");
    for (int j = 0; j < ends.size(); j++) {
      String newest = j == 0 ? "t" : "t - " + ends.get(j - 1).name();
      for (int group = 0; group < BIRTHS.size(); group++) {
        text.add(
            "init %s = %sintegral(%s(s) * exp(-%s * (%s - s)), s, t - %s, %5$s)"
                .formatted(
                    classes.get(j).states().get(group),
                    j == 0 ? "" : "S" + j + " * ",
                    BIRTHS.get(group),
                    classes.get(j).death().name(),
                    newest,
                    ends.get(j).name()));
      }
    }
  }

  /** Gives each state of class j a value; two to a line if the values are long. */
  private void assign(String keyword, int j, IntFunction<String> value) {
    List<String> parts =
        IntStream.range(0, BIRTHS.size())
            .mapToObj(group -> classes.get(j).states().get(group) + " = " + value.apply(group))
            .toList();
    int perLine = String.join("", parts).length() > 80 ? 2 : 4;
    for (int first = 0; first < parts.size(); first += perLine) {
      text.add(keyword + String.join(", ", parts.subList(first, first + perLine)));
    }
  }

  private String span(int j) {
    return j == 0 ? ends.get(0).name() : "span" + j;
  }

  private @Nullable Parameter protectedDeath(int j) {
    return model.protection() == null ? null : model.protection().deaths().get(j);
  }

  private String deathNow(int j) {
    return classes.get(j).death().name() + (protectedDeath(j) == null ? "" : "_now");
  }

  private List<Parameter> each(Function<AgeClass, @Nullable Parameter> part) {
    return classes.stream().map(part).filter(Objects::nonNull).toList();
  }
}
