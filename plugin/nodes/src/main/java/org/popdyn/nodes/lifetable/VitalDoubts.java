package org.popdyn.nodes.lifetable;

import static org.popdyn.nodes.lifetable.Heading.FERTILITY;
import static org.popdyn.nodes.lifetable.Heading.LX;
import static org.popdyn.nodes.lifetable.Heading.MORTALITY;
import static org.popdyn.nodes.lifetable.Heading.SURVIVAL;
import static org.popdyn.nodes.lifetable.LifeTableSettings.mention;

import java.util.List;
import java.util.stream.IntStream;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Numbers;

/**
 * Questions the guessed columns of a life table for continuous age, where their numbers suggest
 * another meaning. Choosing a column by its setting confirms it.
 *
 * @param classes those of the rows, without one for newborns before the first age
 */
record VitalDoubts(AgeRows rows, List<VitalClass> classes, Monitor monitor) {
  /** How near to a death rate a fertility must be to look like it. */
  private static final double ALIKE = 0.1;

  private static final double MANY_OFFSPRING = 200;

  /** Refuses death rates in the place of fertility, and warns of the rest. */
  void raise() {
    Heading source = rows.table().survival();
    if (isGuessed(source)) {
      if (source == LX) {
        ofSurvivorship();
      } else if (source == SURVIVAL || source == MORTALITY) {
        ofChances(source);
      }
    }
    if (rows.table().hasFertility() && isGuessed(FERTILITY)) {
      ofDeathsAsFertility();
      ofOffspring();
    }
  }

  /** Whether most of some fertilities are close to the death rates at their ages. */
  static boolean areDeathRates(double[] fertilities, double[] deathRates) {
    long alike =
        IntStream.range(0, fertilities.length)
            .filter(i -> Math.abs(fertilities[i] - deathRates[i]) < ALIKE * fertilities[i])
            .count();
    return alike >= 3 && 2 * alike > fertilities.length;
  }

  private void ofSurvivorship() {
    double first = rows.amount(0, LX);
    boolean radix = Math.log10(first) == Math.rint(Math.log10(first));
    if (caption(LX).text().equals("Lx") && !radix) {
      monitor.warn(
          "'Lx' is read as the number alive as each class begins. If it is the time lived in the class, as in most life tables, give lx instead."
              + confirm(LX));
    } else if (first < 1 && rows.from(0) == 0) {
      monitor.warn(
          caption(LX).quoted()
              + " begins below 1, and is read relative to its first row, the newborns. If it gives the chances to live through each class, choose it as the "
              + setting(SURVIVAL)
              + "."
              + confirm(LX));
    }
  }

  private void ofChances(Heading source) {
    Caption caption = caption(source);
    int closed = Math.min(classes.size(), rows.size() - 1);
    if (source == SURVIVAL
        && closed > 1
        && rows.amount(0, SURVIVAL) == 1
        && rows.amount(closed - 1, SURVIVAL) < 1
        && IntStream.range(1, closed)
            .allMatch(row -> rows.amount(row, SURVIVAL) <= rows.amount(row - 1, SURVIVAL))) {
      monitor.warn(
          caption.quoted()
              + " begins at 1 and never rises, as survivorship from birth does, but it is read as survival through each class. If it is survivorship, choose it as the "
              + setting(LX)
              + "."
              + confirm(SURVIVAL));
    }
    // The symbols of a life table stand for a whole class by definition.
    if (caption.unit().isEmpty()
        && !caption.says("px")
        && !caption.says("qx")
        && classes.stream().anyMatch(own -> !own.isOpen() && own.to() - own.from() != 1)) {
      monitor.warn(
          "Not all classes are 1 wide, and "
              + caption.quoted()
              + " is read as the chance for a whole class. If it is that for a year, head it 'annual_"
              + source.word()
              + "'."
              + confirm(source));
    }
  }

  private void ofDeathsAsFertility() {
    if (areDeathRates(
        IntStream.range(0, classes.size())
            .mapToDouble(row -> rows.amount(row, FERTILITY))
            .toArray(),
        classes.stream().mapToDouble(VitalClass::hazard).toArray())) {
      throw rows.fault(
          0,
          FERTILITY,
          "and at most ages it is close to the death rate, which human life tables call mx. If it is that, remove the column. If it is fertility, choose it as the "
              + setting(FERTILITY)
              + ".");
    }
  }

  private void ofOffspring() {
    double alive =
        rows.table().survival() == LX && rows.from(0) > 0 ? Math.min(1, rows.amount(0, LX)) : 1;
    double offspring = 0;
    for (VitalClass own : classes) {
      offspring += alive * own.fertility() * own.timeLived(own.to());
      alive *= own.alive(own.to());
    }
    if (offspring > MANY_OFFSPRING) {
      monitor.warn(
          "By the table a newborn can expect "
              + Numbers.brief(Math.rint(offspring))
              + " offspring. Check that "
              + caption(FERTILITY).quoted()
              + " is per head and not per 1000, and that the survival counts the loss of eggs or seeds."
              + confirm(FERTILITY));
    }
  }

  private boolean isGuessed(Heading heading) {
    return !rows.table().isChosen(heading);
  }

  private Caption caption(Heading heading) {
    return rows.table().columns().caption(heading);
  }

  private static String confirm(Heading heading) {
    return " To confirm this reading, choose it as the " + setting(heading) + ".";
  }

  private static String setting(Heading heading) {
    return mention(AgeTable.setting(AgeTable.RATES, heading));
  }
}
