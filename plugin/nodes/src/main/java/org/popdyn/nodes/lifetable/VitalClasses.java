package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.DEATHS;
import static org.popdyn.nodes.lifetable.Heading.FERTILITY;
import static org.popdyn.nodes.lifetable.Heading.HAZARD;
import static org.popdyn.nodes.lifetable.Heading.LX;
import static org.popdyn.nodes.lifetable.Heading.MORTALITY;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Turns the rows of a life table into rates in continuous time, from birth to the last age. */
public final class VitalClasses {
  private static final String AUTO = "auto";
  private static final String RATE = "rate";
  private static final String ENTRANT = "entrant";
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  public static final Setting<String> INTERPOLATION =
      Setting.of(
          "interpolation",
          "Within a class of the table",
          Choice.of(
              new Option("constant", "Death rate and fertility are constant"),
              new Option("linear", "Survivorship and fertility follow straight lines")),
          "constant");
  public static final Setting<String> FERTILITY_IS =
      Setting.of(
          "fertility-is",
          "The table's fertility is",
          Choice.of(
              new Option(AUTO, "Per entrant, unless its heading says it is a rate"),
              new Option(ENTRANT, "Offspring in the class, per one who enters it"),
              new Option("survivor", "Offspring in the class, of one who lives through it"),
              new Option(RATE, "Offspring per head and unit of time")),
          AUTO);
  public static final Setting<String> LAST =
      Setting.of(
          "last",
          "The table's last class",
          Choice.of(
              new Option(AUTO, "As the table says"),
              new Option("open", "Open: it has no end"),
              new Option("closed", "Closed: nobody outlives it")),
          AUTO);

  private final AgeRows rows;
  private final AgeTable table;
  private final Columns columns;
  private final Heading source;
  private final Settings settings;
  private final Monitor monitor;

  /** The numbers alive as each class begins, if the table gives them or the deaths. */
  private final double[] alive;

  private final List<VitalClass> classes = new ArrayList<>();

  /** Reads and checks the rates. */
  public VitalClasses(AgeRows rows, Settings settings, Monitor monitor) {
    this.rows = rows;
    this.settings = settings;
    this.monitor = monitor;
    table = rows.table();
    columns = table.columns();
    source = table.survival();
    alive = source == LX ? survivorship() : source == DEATHS ? survivors() : new double[0];
    double[] hazards = IntStream.range(0, rows.size()).mapToDouble(this::hazard).toArray();
    for (int row = 0; row < rows.size() && !diesOut(); row++) {
      classes.add(row + 1 < rows.size() ? closed(row, hazards[row]) : last(row, hazards[row]));
    }
    checkEarlyEnd();
    if (table.hasFertility()) {
      addFertility();
    }
    new VitalDoubts(rows, classes(), monitor).raise();
    if (rows.from(0) > 0) {
      addNewborns();
    }
  }

  /** The classes, of which the first begins at age 0. */
  public List<VitalClass> classes() {
    return List.copyOf(classes);
  }

  /** How the fertility was read, in a sentence. */
  public String fertilityReading() {
    return "The table's fertility is read as "
        + switch (fertilityIs()) {
          case RATE -> "offspring per head and unit of time.";
          case ENTRANT -> "the offspring in a class per individual that enters it.";
          default -> "the offspring in a class of one who lives through it.";
        };
  }

  private boolean diesOut() {
    return !classes.isEmpty() && classes.get(classes.size() - 1).hazard() == ENDLESS;
  }

  private double[] survivorship() {
    double[] lx = amounts(LX);
    for (int row = 1; row < lx.length; row++) {
      if (lx[row] > lx[row - 1]) {
        throw rows.fault(
            row,
            LX,
            "which is more than at the age before. Survivorship cannot rise: smooth the numbers or, if they are chances to live through a class, choose them as the "
                + mention(AgeTable.setting(AgeTable.RATES, SURVIVAL))
                + ".");
      }
    }
    return requireSomebody(lx);
  }

  private double[] survivors() {
    double[] lx = amounts(DEATHS);
    int fraction =
        IntStream.range(0, lx.length)
            .filter(row -> lx[row] != Math.rint(lx[row]))
            .findFirst()
            .orElse(-1);
    for (int row = lx.length - 2; row >= 0; row--) {
      lx[row] += lx[row + 1];
    }
    if (fraction >= 0 && Math.abs(lx[0] - 1) > 0.01 && !table.isChosen(DEATHS)) {
      throw rows.fault(
          fraction,
          DEATHS,
          "and the column holds neither whole numbers nor shares that add up to 1. Choose it as the "
              + mention(AgeTable.setting(AgeTable.RATES, DEATHS))
              + " if it is the deaths of a cohort, or as the "
              + mention(AgeTable.setting(AgeTable.RATES, HAZARD))
              + ".");
    }
    return requireSomebody(lx);
  }

  private double[] amounts(Heading heading) {
    return IntStream.range(0, rows.size()).mapToDouble(row -> rows.amount(row, heading)).toArray();
  }

  private double[] requireSomebody(double[] lx) {
    if (lx[0] == 0) {
      throw rows.fault(0, source, "so the table has nobody to follow.");
    }
    return lx;
  }

  /** The constant death rate that gives a class's survival; NaN if the table does not tell. */
  private double hazard(int row) {
    boolean last = row + 1 == rows.size();
    if (alive.length > 0) {
      return last ? Double.NaN : Math.log(alive[row] / alive[row + 1]) / span(row);
    }
    if (last && !rows.has(row, source)) {
      return Double.NaN;
    }
    double value = rows.amount(row, source);
    double period = table.units().period(source);
    if (source == HAZARD) {
      return Double.isNaN(period) ? value : value / period;
    }
    if (value > 1) {
      throw rows.fault(
          row,
          source,
          "but a chance cannot be above 1. Write 20 % as 0.2"
              + (source == MORTALITY
                  ? ", or choose death rates as the "
                      + mention(AgeTable.setting(AgeTable.RATES, HAZARD))
                      + "."
                  : "."));
    }
    double loss = source == MORTALITY ? -Math.log1p(-value) : -Math.log(value);
    return loss / (Double.isNaN(period) ? span(row) : period) + 0.0;
  }

  /** The time for which a row's numbers are given. */
  private double span(int row) {
    return rows.to(row) - rows.from(row);
  }

  /** No constant rate leaves nobody, so in such a class the deaths are always spread evenly. */
  private VitalClass closed(int row, double hazard) {
    boolean even = hazard == ENDLESS || settings.get(INTERPOLATION).equals("linear");
    return new VitalClass(rows.from(row), rows.to(row), hazard, even, 0);
  }

  private VitalClass last(int row, double hazard) {
    String choice = settings.get(LAST);
    boolean told = Double.isFinite(hazard);
    String age = Numbers.brief(rows.from(row));
    if (choice.equals("closed")
        || (choice.equals(AUTO) && !rows.isOpen() && (rows.hasEnd() || !told))) {
      if (Double.isNaN(hazard) && choice.equals(AUTO) && !rows.hasEnd() && source != DEATHS) {
        monitor.warn(
            "The table does not tell how long those of age "
                + age
                + " live on, so all die by age "
                + Numbers.brief(rows.to(row))
                + ". Confirm or change this under "
                + mention(LAST)
                + ".");
      }
      return closed(row, told ? hazard : ENDLESS);
    }
    double rate = told ? hazard : row > 0 ? classes.get(row - 1).hazard() : 0;
    if (rate == 0) {
      throw rows.fault(
          row,
          told ? source : Heading.AGE,
          "and the last class has no end, but the table gives no deaths for it. Give its survival or death rate, or close it under "
              + mention(LAST)
              + ".");
    }
    if (!told) {
      monitor.warn(
          "The table does not tell how fast those of age "
              + age
              + " and more die, so they keep the death rate of the class before, "
              + Numbers.brief(rate)
              + ". To change that, "
              + (hazard == ENDLESS
                  ? "give their "
                      + columns.quoted(source)
                      + " over a time of "
                      + Numbers.brief(span(row))
                      + " rather than for ever, or close the class under "
                      + mention(LAST)
                      + "."
                  : "give a column of survival or of death rates."));
    } else if (source != HAZARD && Double.isNaN(table.units().period(source)) && span(row) != 1) {
      monitor.warn(
          "The last class has no end, so its "
              + columns.quoted(source)
              + " is read as that over the width of the class before, "
              + Numbers.brief(span(row))
              + ".");
    }
    return new VitalClass(rows.from(row), ENDLESS, rate, false, 0);
  }

  private void checkEarlyEnd() {
    String end = Numbers.brief(classes.get(classes.size() - 1).to());
    if (diesOut() && settings.get(LAST).equals("open")) {
      throw new BadSettingException(
          LAST,
          "It cannot be open, because by "
              + columns.quoted(source)
              + " nobody reaches age "
              + end
              + ". Remove the rows in which nobody is alive.");
    }
    if (alive.length == 0 && classes.size() < rows.size()) {
      monitor.warn(
          "By "
              + columns.quoted(source)
              + " nobody reaches age "
              + end
              + ", so the rows from that age on have no effect.");
    }
  }

  private String fertilityIs() {
    String chosen = settings.get(FERTILITY_IS);
    Caption caption = columns.caption(FERTILITY);
    if (caption.unit().isPresent() && !chosen.equals(AUTO) && !chosen.equals(RATE)) {
      throw new BadSettingException(
          FERTILITY_IS,
          caption.quoted()
              + " is by its heading a rate per "
              + caption.unit().get().word()
              + ". Leave this at its default, or rename the column.");
    }
    boolean rate = caption.unit().isPresent() || caption.text().matches("(?is).*rate.*");
    return !chosen.equals(AUTO) ? chosen : rate ? RATE : ENTRANT;
  }

  private void addFertility() {
    String meaning = fertilityIs();
    double period = table.units().period(FERTILITY);
    for (int row = 0; row < classes.size(); row++) {
      VitalClass own = classes.get(row);
      double given = rows.amount(row, FERTILITY);
      double time =
          switch (meaning) {
            case RATE -> Double.isNaN(period) ? 1 : period;
            case ENTRANT -> own.timeLived(rows.to(row));
            default -> span(row);
          };
      classes.set(row, own.withFertility(given / time));
    }
    boolean wide =
        IntStream.range(0, classes.size())
            .anyMatch(row -> classes.get(row).fertility() > 0 && span(row) != 1);
    if (wide && meaning.equals(ENTRANT) && settings.get(FERTILITY_IS).equals(AUTO)) {
      monitor.warn(
          "Not all fertile classes are 1 wide, and "
              + columns.quoted(FERTILITY)
              + " is read as the offspring of a whole class, not per unit of time. Confirm or change this under "
              + mention(FERTILITY_IS)
              + ".");
    }
  }

  private void addNewborns() {
    double first = rows.from(0);
    double share = source == LX ? Math.min(1, alive[0]) : 1;
    if (share == 1) {
      monitor.warn(
          "The table does not tell how many newborns live to its first age, "
              + Numbers.brief(first)
              + ", so all do, and fertility counts only the offspring that do. Otherwise add a row for age 0.");
    }
    boolean even = settings.get(INTERPOLATION).equals("linear");
    classes.add(0, new VitalClass(0, first, -Math.log(share) / first + 0.0, even, 0));
  }
}
