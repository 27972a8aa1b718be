package org.popdyn.nodes.lifetable;

import static java.util.Objects.requireNonNull;
import static org.popdyn.nodes.lifetable.Heading.AGE;
import static org.popdyn.nodes.lifetable.Heading.COUNT;
import static org.popdyn.nodes.lifetable.Heading.DEATHS;
import static org.popdyn.nodes.lifetable.Heading.END;
import static org.popdyn.nodes.lifetable.Heading.FERTILITY;
import static org.popdyn.nodes.lifetable.Heading.HAZARD;
import static org.popdyn.nodes.lifetable.Heading.LX;
import static org.popdyn.nodes.lifetable.Heading.MORTALITY;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.ColumnName;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;
import org.popdyn.nodes.table.UnreadColumns;

/** The columns of a life table, or of a table of counts by age, for a model with continuous age. */
public final class AgeTable {
  public static final Port RATES = Port.optionalTable("data");
  public static final Port COUNTS = Port.optionalTable("counts");

  private static final List<Heading> SURVIVALS = List.of(LX, HAZARD, SURVIVAL, MORTALITY, DEATHS);
  private static final List<Heading> OF_RATES =
      List.of(AGE, END, LX, SURVIVAL, MORTALITY, HAZARD, DEATHS, FERTILITY, COUNT);
  private static final List<Heading> OF_COUNTS = List.of(AGE, END, COUNT);
  private static final List<String> BEGINNINGS =
      List.of(
          "from", "from_age", "age_from", "min_age", "age_min", "start_age", "age_start", "lower");

  private final Port port;
  private final Settings settings;
  private final TableSpec spec;
  private final HeadingSearch search;
  private final Map<Heading, Integer> positions = new EnumMap<>(Heading.class);
  private final Map<Heading, Caption> captions = new EnumMap<>(Heading.class);
  private final Columns columns = new Found();

  private AgeTable(Port port, Settings settings, TableSpec spec) {
    this.port = port;
    this.settings = settings;
    this.spec = spec;
    search = new HeadingSearch(spec);
    for (Heading heading : headings(port)) {
      put(heading, ColumnName.find(setting(port, heading), settings, spec));
    }
    guess(END, END.usual());
    guess(AGE, AGE.usual());
    guess(AGE, BEGINNINGS);
    require(AGE, "the ages");
    if (port.equals(RATES)) {
      findSurvival();
      guess(FERTILITY, with(FERTILITY.usual(), "fertility_rate", "fecundity_rate"));
      // In a life table, n is as likely to be a class's width, or the size of a sample.
      guess(
          COUNT, List.of("count", "starting_count", "initial_count", "initial", "n0", "abundance"));
    } else {
      guess(COUNT, with(COUNT.usual(), "counts", "individuals", "females", "nx"));
      require(COUNT, "the numbers of individuals");
    }
    for (Heading heading : captions.keySet()) {
      if (!isUnderstood(heading) && settings.get(setting(port, heading)).isEmpty()) {
        throw new BadInputException(
            columns.caption(heading).complaint()
                + "To have the column read as "
                + meaning(heading)
                + ", choose it as the "
                + mention(setting(port, heading))
                + ". If it holds something else, rename it.");
      }
    }
    units().check();
  }

  /** Finds the columns of the table at one of the two ports, and refuses one that lacks any. */
  public static AgeTable of(Port port, Settings settings, TableSpec spec) {
    return new AgeTable(port, settings, spec);
  }

  /** The settings that choose the columns of the table at a port. */
  public static List<Setting<String>> settings(Port port) {
    return headings(port).stream().map(heading -> setting(port, heading)).toList();
  }

  public boolean hasFertility() {
    return columns.has(FERTILITY);
  }

  public boolean hasCounts() {
    return columns.has(COUNT);
  }

  /** The unit of the ages if a heading names one, as in "month". */
  public Optional<String> unit() {
    return captions.values().stream().anyMatch(caption -> caption.unit().isPresent())
        ? Optional.of(units().table().word())
        : Optional.empty();
  }

  /**
   * Reads the rows, with a warning of each column that is passed over or read in spite of doubt.
   */
  public AgeRows read(Table table, Monitor monitor) {
    captions.keySet().stream()
        .filter(heading -> !isUnderstood(heading))
        .forEach(
            heading ->
                monitor.warn(
                    columns.caption(heading).complaint()
                        + "The column is read as "
                        + meaning(heading)
                        + "."));
    List<Integer> read = new ArrayList<>(positions.values());
    read.addAll(search.derived());
    read.add(spec.guess("class", "stage", "name", "label"));
    UnreadColumns.warn(
        port.key(),
        spec,
        read,
        "The columns in use are "
            + String.join(", ", captions.values().stream().map(Caption::quoted).toList())
            + ". To have another read, choose it among the advanced settings.",
        monitor);
    units().tell(true, monitor::warn);
    return new AgeRows(this, table, monitor);
  }

  Port port() {
    return port;
  }

  Columns columns() {
    return columns;
  }

  HeadingUnits units() {
    return new HeadingUnits(captions, Settings.DEFAULTS);
  }

  /** The column that tells who survives. */
  Heading survival() {
    return SURVIVALS.stream().filter(columns::has).findFirst().orElseThrow();
  }

  boolean isChosen(Heading heading) {
    return !settings.get(setting(port, heading)).isEmpty();
  }

  static Setting<String> setting(Port port, Heading heading) {
    if (port.equals(RATES)) {
      return heading.setting(port);
    }
    Setting<String> own = heading.setting(port);
    String key = heading == COUNT ? "counts-column" : "counts-" + own.key();
    String label = heading == COUNT ? "number" : heading == AGE ? "age" : "end age";
    return Setting.of(key, "Counts: " + label + " column", own.type()).asAdvanced();
  }

  private static List<Heading> headings(Port port) {
    return port.equals(RATES) ? OF_RATES : OF_COUNTS;
  }

  private static List<String> with(List<String> names, String... more) {
    return Stream.concat(names.stream(), Stream.of(more)).toList();
  }

  private void findSurvival() {
    List<Heading> chosen = SURVIVALS.stream().filter(columns::has).toList();
    if (chosen.size() > 1) {
      throw new BadSettingException(
          setting(port, chosen.get(1)),
          mention(setting(port, chosen.get(0)))
              + " already tells who survives. Choose only one of them.");
    }
    // Beside rates, a column of numbers alive is as likely to be the sample size.
    guessSurvival(LX, List.of("lx", "survival_lx"));
    Stream.of(HAZARD, SURVIVAL, MORTALITY, LX, DEATHS)
        .forEach(each -> guessSurvival(each, each.usual()));
    int either = spec.guess("mortality_rate");
    if (either >= 0 && SURVIVALS.stream().noneMatch(columns::has)) {
      throw new BadInputException(
          Names.quote(spec.column(either).name())
              + " could be "
              + meaning(MORTALITY)
              + ", or "
              + meaning(HAZARD)
              + ". Choose it as the "
              + mention(setting(port, MORTALITY))
              + " or as the "
              + mention(setting(port, HAZARD))
              + ".");
    }
    if (SURVIVALS.stream().noneMatch(columns::has)) {
      require(
          LX,
          "the survivorship, or else a column of survival (px), mortality (qx), death rates or deaths (dx)");
    }
  }

  private void guessSurvival(Heading heading, List<String> names) {
    if (SURVIVALS.stream().noneMatch(columns::has)) {
      guess(heading, names);
    }
  }

  private void guess(Heading heading, List<String> names) {
    if (!columns.has(heading)) {
      put(heading, search.find(heading, names, column -> !positions.containsValue(column)));
    }
  }

  private void put(Heading heading, int column) {
    if (column >= 0) {
      positions.put(heading, column);
      captions.put(heading, Caption.of(heading, spec.column(column).name()));
    }
  }

  private void require(Heading heading, String content) {
    if (!columns.has(heading)) {
      throw ColumnName.missing(setting(port, heading), content, spec);
    }
  }

  private boolean isUnderstood(Heading heading) {
    Caption caption = columns.caption(heading);
    return caption.isUnderstood()
        || (heading == FERTILITY && caption.leftOver().equals("rate"))
        || (heading == AGE && caption.leftOver().matches("from|min|start"));
  }

  private static String meaning(Heading heading) {
    return switch (heading) {
      case AGE, END -> "ages";
      case LX -> "the share or number of a cohort that is still alive";
      case SURVIVAL -> "the chance to live through an age class";
      case MORTALITY -> "the chance to die in an age class";
      case HAZARD -> "deaths per head and unit of time";
      case DEATHS -> "the members of a cohort that die in each age class";
      case FERTILITY -> "offspring per head";
      default -> "numbers of individuals";
    };
  }

  private final class Found implements Columns {
    @Override
    public int position(Heading heading) {
      return positions.getOrDefault(heading, -1);
    }

    @Override
    public Caption caption(Heading heading) {
      return requireNonNull(captions.get(heading));
    }

    @Override
    public List<Integer> years() {
      return List.of();
    }
  }
}
