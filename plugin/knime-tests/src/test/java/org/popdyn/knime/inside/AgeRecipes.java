package org.popdyn.knime.inside;

/** The examples with continuous age. As in {@link Recipes}, the order of steps stays. */
final class AgeRecipes {
  private AgeRecipes() {}

  static void lizardAges(Recipe recipe) {
    recipe.note(
        """
        From a life table to a population with continuous age, and back to a Leslie matrix. All figures are made up.
        Age-Structured Model lets fertility fall with crowding, so that the lizards level off at 500.
        Age-Structured Solver gives the numbers and the density by age, and at its third port R0 and Lotka's r.
        Try: raise the rate in Management Actions to 1, and compare the ages with the counts again.
        """);
    Step table =
        recipe.table(
            "Made-up life table",
            "age,lx,mx\n0,1000,0\n1,420,0.6\n2,270,1.8\n3,150,2.2\n4,45,1.5\n5,0,0\n");
    Step lizards = recipe.add("AgeModel", "Levels off at 500").input(1, "data", table);
    lizards.set("density", "logistic").set("capacity", "500");
    Step trapped = recipe.add("Manage", "Trapping from age 3", lizards);
    trapped.set("action", "harvest").set("rate", "0.2").set("from-age", "3");
    Step solver = recipe.add("SolveAge", "60 years", trapped);
    solver.set("to", "60").set("step", "1").set("age-step", "0.1");
    plot(recipe.plot("PlotSeries", "Numbers and births", solver)).set("y", "N, B");
    Step counts = recipe.table("Made-up counts", "age,count\n0,96\n1,41\n2,30\n3+,14\n");
    Step shares = recipe.add("PlotAge", "Beside the counts").input(1, "data", solver.at("density"));
    plot(shares.input(2, "observations", counts));
    Step leslie = recipe.add("LeslieModel", "Classes of a year", lizards).set("width", "1");
    recipe.add("Project", "Without trapping", leslie).set("steps", "60");
  }

  static void alleeWaves(Recipe recipe) {
    recipe.note(
        """
        A published model with an Allee effect in fertility, in which only the adults crowd.
        The delay between birth and crowding makes it cycle, and the heat map shows each wave of young as it ages.
        Try: set r=0.6 in the solver for a steady population, and r=0.6, phi=0.05 for one that starts too small to last.
        """);
    Step model = recipe.add("PublishedModel", "Allee effect").set("id", "age-allee-fertility");
    Step solver = recipe.add("SolveAge", "Adults crowd", model).set("set", "r=3, w1=1");
    solver.set("to", "15").set("step", "0.1").set("age-step", "0.05");
    plot(recipe.plot("PlotSeries", "Adults and births", solver)).set("y", "W, B");
    plot(recipe.add("PlotAge", "Waves of young").input(1, "data", solver.at("density")));
  }

  private static Step plot(Step step) {
    return step.set("width", "800").set("height", "500");
  }
}
