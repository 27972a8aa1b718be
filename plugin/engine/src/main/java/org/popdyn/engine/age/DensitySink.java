package org.popdyn.engine.age;

/** Takes the densities by time and age, row by row. */
public interface DensitySink {
  /** The array has a density for each population, and is valid only during the call. */
  void accept(double time, double age, double[] densities);
}
