package org.popdyn.nodes.census;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.matrixtable.Cells;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;

/** Reads the rows of a census table, and refuses cells that make no sense. */
final class CensusReader {
  private static final double MOST_IN_A_ROW = 1e12;

  private final Settings settings;
  private final CensusColumns columns;
  private final Vocabulary words;
  private final Set<Integer> yieldColumns = new TreeSet<>();
  private final Monitor monitor;
  private final Map<List<String>, List<String>> shared = new HashMap<>();

  CensusReader(
      Settings settings,
      CensusColumns columns,
      Vocabulary words,
      Collection<Integer> offspring,
      Monitor monitor) {
    this.settings = settings;
    this.columns = columns;
    this.words = words;
    this.monitor = monitor;
    yieldColumns.addAll(offspring);
    if (columns.fruits() >= 0) {
      yieldColumns.add(columns.fruits());
    }
    if (columns.count() >= 0
        && !yieldColumns.isEmpty()
        && settings.get(CensusSettings.OFFSPRING_OF).equals(CensusSettings.ASK)) {
      throw new BadSettingException(
          CensusSettings.OFFSPRING_OF,
          "The column "
              + Names.quote(columns.name(columns.count()))
              + " says how many individuals a row stands for. Choose whether a row's offspring are those of each of them, or of all together.");
    }
  }

  /** The rows, with those of individuals that are already dead. */
  List<Sighting> read(Table table) {
    List<Sighting> all = new ArrayList<>();
    List<String> stageless = new ArrayList<>();
    Seasons seasons = new Seasons(columns);
    Cells.forEachRow(
        table,
        monitor,
        row -> {
          String stage = words.read(row, columns.stage(), "stage");
          if (stage == null) {
            stageless.add(row.place());
          } else {
            Sighting sighting = sighting(row, stage);
            all.add(sighting);
            seasons.see(row, sighting);
          }
        });
    seasons.report(monitor);
    Omissions omissions = new Omissions(columns, monitor);
    omissions.reportStageless(stageless);
    List<Sighting> linked = Histories.link(all, columns.fate() >= 0, monitor);
    if (linked.stream().filter(Sighting::isLiving).allMatch(each -> each.fate() == null)) {
      throw new BadInputException(
          "The table has no individual with both a stage and a fate, so there is no matrix.");
    }
    omissions.report(linked, yieldColumns);
    return linked;
  }

  private Sighting sighting(Row row, String stage) {
    String fate = columns.fate() < 0 ? null : words.read(row, columns.fate(), "fate");
    long count = count(row);
    Map<Integer, Double> yields = new HashMap<>();
    boolean zero = settings.get(CensusSettings.MISSING_OFFSPRING).equals(CensusSettings.ZERO);
    boolean each = settings.get(CensusSettings.OFFSPRING_OF).equals(CensusSettings.EACH);
    for (int column : yieldColumns) {
      if (!row.isMissing(column)) {
        double amount = amount(row, column);
        if (count == 0 && amount > 0 && !each) {
          throw fault(row, column, "The row counts no individual that could have had them.");
        }
        yields.put(column, each || count == 0 ? amount : amount / (double) count);
      } else if (zero) {
        yields.put(column, 0.0);
      }
    }
    Sighting sighting =
        new Sighting(
            row.place(),
            names(row, columns.groups()),
            names(row, columns.plots()),
            id(row),
            time(row),
            stage,
            fate,
            count,
            Map.copyOf(yields));
    if (stage.equals(Vocabulary.DEAD) && sighting.survived()) {
      throw fault(
          row,
          columns.stage(),
          "But its fate is to be alive. If it was dormant, give it a stage for that.");
    }
    return sighting;
  }

  private List<String> id(Row row) {
    return columns.fate() >= 0 && columns.ids().stream().anyMatch(row::isMissing)
        ? List.of()
        : names(row, columns.ids());
  }

  private List<String> names(Row row, List<Integer> positions) {
    List<String> names = positions.stream().map(column -> name(row, column)).toList();
    return shared.computeIfAbsent(names, unused -> names);
  }

  private String name(Row row, int column) {
    if (columns.spec().column(column).isNumber() && row.isMissing(column)) {
      throw fault(row, column, "Fill it in, or remove the row.");
    }
    return Cells.name(row, column, columns.spec());
  }

  private double time(Row row) {
    double time = columns.time() < 0 ? Double.NaN : row.number(columns.time());
    if (columns.needsTime() && !Double.isFinite(time)) {
      throw fault(
          row,
          columns.time(),
          "It must be a number, such as the year, that puts the censuses in order.");
    }
    return time;
  }

  private long count(Row row) {
    double count = columns.count() < 0 ? 1 : row.number(columns.count());
    if (!(count >= 0 && count <= MOST_IN_A_ROW && count == Math.rint(count))) {
      throw fault(
          row,
          columns.count(),
          "It must be a whole number of individuals, from 0 to a million million.");
    }
    return (long) count;
  }

  private double amount(Row row, int column) {
    double amount = row.number(column);
    if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
      throw fault(row, column, "It must be a number, 0 or more.");
    }
    return amount;
  }

  private BadInputException fault(Row row, int column, String advice) {
    return new BadInputException(
        "The cell in "
            + row.place(column)
            + ", column "
            + Names.quote(columns.name(column))
            + " is "
            + (row.isMissing(column) ? "missing" : Names.quote(requireNonNull(row.text(column))))
            + ". "
            + advice);
  }
}
