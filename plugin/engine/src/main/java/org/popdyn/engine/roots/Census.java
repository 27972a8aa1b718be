package org.popdyn.engine.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Complex;

/** Chooses a line left of the wanted roots, and has all blocks with a past confirm theirs. */
final class Census {
  /** The work that ten roots are worth, and that the leading one is worth. */
  private static final double MODEST = 3e3;

  private static final double UTMOST = 3e5;

  /** A memory needs more nodes the further out the roots lie, and a nested one their square. */
  private static final double MODEST_WITH_MEMORY = 300;

  /** If a count fails, as with a root on its path, it is tried at another share of the gap. */
  private static final double[] SHARES = {0.43, 0.21, 0.71};

  private static final int MOST_DESCENTS = 12;

  private final List<DelayRoots> blocks;
  private final List<Root> plain;
  private final int wanted;
  private final double floor;
  private final double scale;

  /** The plain roots are all those of the blocks without a past. */
  Census(List<DelayRoots> blocks, List<Root> plain, int wanted, double floor) {
    this.blocks = blocks;
    this.plain = plain;
    this.wanted = wanted;
    this.floor =
        Math.max(floor, blocks.stream().mapToDouble(DelayRoots::floor).max().orElse(floor));
    scale = blocks.stream().mapToDouble(DelayRoots::scale).min().orElse(1);
  }

  RootSet take() {
    if (floor >= 0) {
      return result(
          0,
          "The memory of the past fades more slowly than any exponential, so the roots cannot tell whether disturbances die out.");
    }
    for (double share : SHARES) {
      double line = line(share);
      if (work(line) <= UTMOST && complete(line)) {
        return result(descend(line), null);
      }
    }
    return result(
        Double.NEGATIVE_INFINITY,
        "A count could not confirm that no root lies further right, as the delays or ages are very long beside the fastest rates.");
  }

  private boolean complete(double line) {
    return blocks.stream().allMatch(block -> block.complete(line));
  }

  /** While no root lies right of the line, looks further left. */
  private double descend(double confirmed) {
    double line = confirmed;
    for (int i = 0; i < MOST_DESCENTS && realParts().stream().noneMatch(above(line)); i++) {
      double lower = Math.max(1.7 * line - scale, floor);
      if (lower >= line || !(work(lower) <= UTMOST && complete(lower))) {
        break;
      }
      line = lower;
    }
    return line;
  }

  private static Predicate<Double> above(double line) {
    return re -> re > line;
  }

  private List<Double> realParts() {
    return Stream.concat(
            plain.stream().map(Root::excess),
            blocks.stream().flatMap(block -> block.found().stream()).map(Complex::re))
        .filter(above(floor))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** A line left of the axis, in a gap after as many roots as are wanted and affordable. */
  private double line(double share) {
    List<Double> parts = realParts();
    List<Double> lines = new ArrayList<>();
    boolean enough = false;
    for (int passed = 0; passed <= parts.size() && !enough; passed++) {
      double upper = passed == 0 ? 0 : Math.min(0, parts.get(passed - 1));
      double lower = Math.max(passed < parts.size() ? parts.get(passed) : floor, upper - scale / 2);
      // A line must pass a repeated root, which rounding has scattered, on one side.
      if (upper - lower > 1e-7 * (scale - upper)) {
        lines.add(upper - share * (upper - lower));
        enough = passed >= Math.max(1, wanted);
      }
    }
    double modest =
        Math.min(
            UTMOST,
            Math.max(1, wanted * wanted / 100.0)
                * (blocks.stream().anyMatch(DelayRoots::hasMemory) ? MODEST_WITH_MEMORY : MODEST));
    double leading = parts.isEmpty() ? 0 : parts.get(0);
    for (int i = lines.size() - 1; i > 0; i--) {
      if (work(lines.get(i)) <= (lines.get(i - 1) < leading ? modest : UTMOST)) {
        return lines.get(i);
      }
    }
    return lines.isEmpty() ? floor : lines.get(0);
  }

  private double work(double line) {
    return blocks.stream().mapToDouble(block -> block.work(line)).sum();
  }

  private RootSet result(double line, @Nullable String problem) {
    List<Root> roots = new ArrayList<>();
    plain.stream().filter(root -> root.excess() > line).forEach(roots::add);
    for (DelayRoots block : blocks) {
      block.found().stream()
          .filter(z -> z.re() > line)
          .forEach(z -> roots.add(Root.of(z, block.error(z), false)));
    }
    return new RootSet(
        RootSet.ranked(roots), problem == null ? line : Double.POSITIVE_INFINITY, problem);
  }
}
