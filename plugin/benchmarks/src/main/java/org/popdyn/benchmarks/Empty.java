package org.popdyn.benchmarks;

/** The program against which start-up is measured. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
