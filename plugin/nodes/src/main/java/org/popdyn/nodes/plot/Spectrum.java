package org.popdyn.nodes.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.Complex;
import org.popdyn.nodes.plot.content.Axis;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;

/**
 * The roots of one equilibrium, orbit or matrix.
 *
 * @param id its value in the group column
 * @param kind such as "interior", or nothing
 * @param trivial those of the roots that only shift a cycle in time
 */
record Spectrum(String id, String kind, List<Complex> roots, List<Complex> trivial) {
  /** The spectra that the settings choose, in the order of the table. Each has a root. */
  static List<Spectrum> read(
      Table table, SpectrumColumns columns, Settings settings, Monitor monitor) {
    List<String> wanted = settings.get(SpectrumSettings.EQUILIBRIUM);
    Map<String, Spectrum> all = new LinkedHashMap<>();
    int trivial = table.spec().guess("trivial");
    Axis linear = new Axis("", false);
    Coordinates cells = new Coordinates(table, "the data");
    RowFilter.Pass filter = columns.filter().start();
    cells.read(
        monitor,
        row -> {
          Spectrum spectrum =
              all.computeIfAbsent(
                  Coordinates.text(row, columns.group()),
                  id ->
                      new Spectrum(
                          id,
                          Coordinates.text(row, columns.kind()),
                          new ArrayList<>(),
                          new ArrayList<>()));
          if (filter.accepts(row) && (wanted.isEmpty() || wanted.stream().anyMatch(spectrum::is))) {
            double re = cells.on(linear, row, columns.re());
            double im = cells.on(linear, row, columns.im());
            if (!Double.isNaN(re + im)) {
              spectrum.roots.add(new Complex(re + 0.0, im + 0.0));
              if (cells.answer(row, trivial) == Answer.YES) {
                spectrum.trivial.add(new Complex(re, im));
              }
            }
          }
        });
    filter.finish();
    for (String name : wanted) {
      if (all.values().stream().noneMatch(spectrum -> spectrum.is(name))) {
        throw new BadSettingException(
            SpectrumSettings.EQUILIBRIUM,
            "The table has no roots of "
                + Names.quote(name)
                + ". It has those of "
                + Names.list(all.values().stream().map(Spectrum::name).toList())
                + ".");
      }
    }
    return all.values().stream().filter(spectrum -> !spectrum.roots.isEmpty()).toList();
  }

  private boolean is(String name) {
    return id.equals(name) || kind.equalsIgnoreCase(name);
  }

  String name() {
    return (id.isEmpty() ? "(missing)" : id) + (kind.isEmpty() ? "" : " (" + kind + ")");
  }

  /**
   * How often each repeated root occurs. Rounding parts a double root by about 1e-8 of its size.
   */
  Map<Complex, Integer> repeats() {
    // Only roots that share a hash are counted, as a map of a million would fill the memory.
    int[] hashes = roots.stream().mapToInt(root -> rounded(root).hashCode()).toArray();
    int[] sorted = hashes.clone();
    Arrays.sort(sorted);
    int[] shared =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] == sorted[i - 1])
            .map(i -> sorted[i])
            .toArray();
    Map<Complex, Integer> counts = new LinkedHashMap<>();
    for (int i = 0; i < hashes.length; i++) {
      if (Arrays.binarySearch(shared, hashes[i]) >= 0) {
        counts.merge(rounded(roots.get(i)), 1, Integer::sum);
      }
    }
    counts.values().removeIf(count -> count == 1);
    return counts;
  }

  private static Complex rounded(Complex root) {
    double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1e-6, 3 * root.modulus()))) - 6);
    return new Complex(
        Math.rint(root.re() / unit) * unit + 0.0, Math.rint(root.im() / unit) * unit + 0.0);
  }
}
