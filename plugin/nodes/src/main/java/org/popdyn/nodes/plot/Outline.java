package org.popdyn.nodes.plot;

import static org.popdyn.nodes.plot.SeriesSettings.GROUP;
import static org.popdyn.nodes.plot.SeriesSettings.POINT_COLUMNS;
import static org.popdyn.nodes.plot.SeriesSettings.SHOW;
import static org.popdyn.nodes.plot.SeriesSettings.VARIABLE;
import static org.popdyn.nodes.plot.SeriesSettings.X;
import static org.popdyn.nodes.plot.SeriesSettings.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.TableSpec;

/**
 * The picture that suits a table, which is known by its columns: a fit's prediction, or a risk of
 * extinction with quantiles of abundance. It fills only the settings that are left empty.
 *
 * @param lines the y columns, of which the first has the bands
 * @param bands the widest first
 */
record Outline(Kind kind, List<String> lines, List<Band> bands) {
  private static final Outline PLAIN = new Outline(Kind.PLAIN, List.of(), List.of());
  private static final String EXTINCT = "extinct";
  private static final String DIFFERENCE = "difference";
  private static final String MEDIAN = "q50";

  enum Kind {
    PLAIN,
    FIT,
    EXTINCTION,
    DIFFERENCE,
    FAN
  }

  /** Two columns, and the words for them in the legend. */
  record Band(String lower, String upper, String name) {}

  static Outline of(Settings settings, TableSpec data, @Nullable TableSpec observations) {
    return switch (settings.get(SHOW)) {
      case SeriesSettings.EXTINCTION -> extinction(data);
      case SeriesSettings.FAN -> fan(data);
      case SeriesSettings.PLAIN -> PLAIN;
      default -> suiting(settings.get(Y), data, observations);
    };
  }

  private static Outline suiting(List<String> ys, TableSpec data, @Nullable TableSpec observed) {
    List<String> names = data.names();
    if (names.containsAll(List.of("variable", "time", "observed", "fitted"))
        && (names.contains("confidence_lower") || names.contains("standardised"))) {
      return new Outline(
          Kind.FIT,
          List.of("fitted"),
          present(
              data,
              new Band("lower", "upper", "interval of a new observation"),
              new Band("confidence_lower", "confidence_upper", "interval of the curve")));
    }
    if (names.containsAll(List.of("scenario", "baseline", "time", DIFFERENCE))) {
      Band band = new Band("difference_lower", "difference_upper", "Monte Carlo error");
      return new Outline(Kind.DIFFERENCE, List.of(DIFFERENCE), present(data, band));
    }
    if (!names.containsAll(List.of("time", EXTINCT, "extinct_lower", "extinct_upper"))) {
      return PLAIN;
    }
    // Counts have no place on an axis of chances.
    boolean counts = ys.isEmpty() && observed != null && observed.guess(EXTINCT) < 0;
    return (counts && centre(data) != null) || ys.contains(MEDIAN) ? fan(data) : extinction(data);
  }

  private static List<Band> present(TableSpec data, Band... bands) {
    return Stream.of(bands)
        .filter(band -> data.names().containsAll(List.of(band.lower(), band.upper())))
        .toList();
  }

  private static Outline extinction(TableSpec data) {
    if (!data.names().contains(EXTINCT)) {
      throw lacking("Extinction curves need a column 'extinct'", data);
    }
    // The band of a simulation shrinks with more runs, and says nothing of how well rates are
    // known.
    String name = data.names().contains("extinct_se") ? "Monte Carlo error" : "confidence interval";
    Band band = new Band("extinct_lower", "extinct_upper", name);
    return new Outline(Kind.EXTINCTION, List.of(EXTINCT), present(data, band));
  }

  /** Quantiles are paired from the outside in, and one that is left over is a line. */
  private static Outline fan(TableSpec data) {
    String centre = centre(data);
    if (centre == null) {
      throw lacking("A fan needs quantiles such as 'q25' and 'q75', and 'q50' or 'mean'", data);
    }
    List<String> low = new ArrayList<>(quantiles(data).filter(q -> percent(q) < 50).toList());
    List<String> high = new ArrayList<>(quantiles(data).filter(q -> percent(q) > 50).toList());
    List<Band> bands = new ArrayList<>();
    while (!low.isEmpty() && !high.isEmpty()) {
      String lower = low.remove(0);
      String upper = high.remove(high.size() - 1);
      bands.add(new Band(lower, upper, lower.substring(1) + "% to " + upper.substring(1) + "%"));
    }
    List<String> lines = Stream.of(List.of(centre), low, high).flatMap(List::stream).toList();
    return new Outline(Kind.FAN, lines, bands);
  }

  private static @Nullable String centre(TableSpec data) {
    return Stream.of(MEDIAN, "mean")
        .filter(name -> data.names().contains(name) && quantiles(data).findAny().isPresent())
        .findFirst()
        .orElse(null);
  }

  private static Stream<String> quantiles(TableSpec data) {
    return data.names().stream()
        .filter(name -> name.startsWith("q") && percent(name) >= 0 && percent(name) <= 100)
        .sorted(Comparator.comparingDouble(Outline::percent));
  }

  private static double percent(String quantile) {
    return Numbers.parse(quantile.substring(1));
  }

  private static BadSettingException lacking(String need, TableSpec data) {
    return new BadSettingException(
        SHOW,
        need
            + ", as in the first output of a viability analysis. The table has "
            + Names.list(data.names())
            + ".");
  }

  Settings fill(Settings chosen, TableSpec data) {
    if (kind == Kind.PLAIN) {
      return chosen;
    }
    Settings settings = chosen.get(Y).isEmpty() ? chosen.with(Y, lines) : chosen;
    settings = fill(fill(settings, GROUP, "scenario", data), GROUP, "group", data);
    if (kind != Kind.FIT) {
      return settings;
    }
    boolean points =
        settings.get(POINT_COLUMNS).isEmpty()
            && settings.get(Y).equals(lines)
            && !settings.get(X).equals("observed");
    settings = points ? settings.with(POINT_COLUMNS, List.of("observed")) : settings;
    return fill(settings, VARIABLE, "variable", data);
  }

  private static Settings fill(
      Settings settings, Setting<String> setting, String column, TableSpec data) {
    boolean free = Stream.of(X, GROUP, VARIABLE).map(settings::get).noneMatch(column::equals);
    return free && settings.get(setting).isEmpty() && data.names().contains(column)
        ? settings.with(setting, column)
        : settings;
  }

  /** Whether these y columns are the ones that it would draw, so that its words fit them. */
  boolean describes(List<String> ys) {
    return kind != Kind.PLAIN && ys.equals(lines);
  }

  /** What the legend calls a column. */
  String word(String column) {
    if (kind == Kind.FAN && column.equals(MEDIAN)) {
      return "median";
    }
    return kind == Kind.EXTINCTION && column.equals(EXTINCT) ? "estimate" : column;
  }
}
