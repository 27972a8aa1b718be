package org.popdyn.engine.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Vectors;
import org.popdyn.engine.age.piecewise.Place;

/**
 * Two runs side by side. The finer gives the results, and its largest relative difference from the
 * coarser so far is the estimate of their error.
 */
final class Comparison {

  final AgeRun fine;
  final AgeRun coarse;

  final Estimate ofColumns = new Estimate();
  final Estimate ofDensities = new Estimate();

  private final AgeSystem system;
  private final double[] ages;
  private final double end;
  private final Place place;
  private final List<String> columns = new ArrayList<>();
  private final double[] unknowns;
  private final double[] outputs;
  private final double[] other;
  private final double[] nudged;
  private final double[] densities;

  Comparison(AgeSystem system, Accuracy accuracy, double end, double[] ages, Monitor monitor) {
    this.system = system;
    this.ages = ages;
    this.end = end;
    fine = new AgeRun(system, accuracy.finer(), end, monitor);
    coarse = new AgeRun(system, accuracy, end, new Remarks(monitor));
    place = system.newPlace();
    columns.addAll(system.equations.stateNames());
    columns.addAll(system.equations.outputNames());
    unknowns = new double[system.unknowns()];
    outputs = new double[system.outputs.size()];
    other = new double[columns.size()];
    nudged = new double[columns.size()];
    densities = new double[ages.length];
    fine.notePoles(ofColumns);
  }

  /** The length of a row: the states, the outputs, the error, and each population's densities. */
  int width() {
    return columns.size() + 1 + ages.length * system.populations.size();
  }

  /** Moves on to a time, and fills in its row. */
  void row(double time, double[] row) {
    fine.moveTo(time);
    coarse.moveTo(time);
    if (time >= end) {
      fine.notePoles(ofColumns);
    }
    place.time = time;
    coarse.read(unknowns);
    evaluate(other);
    fine.read(unknowns);
    evaluate(row);
    for (int i = 0; i < columns.size(); i++) {
      double difference = Math.abs(row[i] - other[i]);
      if (difference > ofColumns.error * Math.abs(row[i])) {
        double own = difference / Math.max(Math.abs(row[i]), floor(i, row[i]));
        ofColumns.note(own, Names.quote(columns.get(i)), Double.NaN, time);
      }
    }
    for (int p = 0; p < system.populations.size(); p++) {
      compareDensities(p, time);
      System.arraycopy(densities, 0, row, columns.size() + 1 + p * ages.length, ages.length);
    }
    row[columns.size()] = ofColumns.error;
  }

  private void compareDensities(int population, double time) {
    Arrays.setAll(densities, i -> fine.density(population, ages[i]));
    double count = unknowns[system.countOf(population)];
    double oldest = ages.length == 0 ? 0 : Math.max(ages[ages.length - 1], fine.oldest(population));
    double peak = Math.max(Vectors.largest(densities), count / oldest);
    for (int i = 0; i < ages.length; i++) {
      double own = Math.abs(densities[i] - coarse.density(population, ages[i])) / (peak + 1e-280);
      if (own > ofDensities.error && !isAtCusp(population, i, own * peak)) {
        String name = Names.quote(system.populations.get(population).name);
        ofDensities.note(own, "the density of " + name, ages[i], time);
      }
    }
  }

  /** Whether a density changes by so much within the ninth digit of its age, as sqrt(age) does. */
  private boolean isAtCusp(int population, int place, double difference) {
    double age = ages[place];
    double last = system.populations.get(population).lastAge;
    double near = 1e-9 * Math.max(age, fine.oldest(population));
    double beside = fine.density(population, age + near < last ? age + near : age - near);
    return Math.abs(beside - densities[place]) > difference;
  }

  private void evaluate(double[] into) {
    System.arraycopy(unknowns, 0, place.state, 0, unknowns.length);
    place.read(system.outputCode, 0, outputs);
    System.arraycopy(unknowns, 0, into, 0, system.states);
    System.arraycopy(outputs, 0, into, system.states, outputs.length);
  }

  /**
   * How far a column moves if each unknown moves by its floor. Below that it is passing through 0.
   */
  private double floor(int column, double value) {
    double sum = 0;
    for (int u = 0; u < unknowns.length; u++) {
      double own = unknowns[u];
      double most = 0;
      for (int sign = -1; sign <= 1; sign += 2) {
        unknowns[u] = own + sign * fine.floor(u);
        evaluate(nudged);
        double moved = Math.abs(nudged[column] - value);
        most = moved > most && Double.isFinite(moved) ? moved : most;
      }
      unknowns[u] = own;
      sum += most;
    }
    return Math.max(sum, 1e-280);
  }
}
