package org.popdyn.knime.inside;

/** The examples of matrix demography. As in {@link Recipes}, the order of steps stays. */
final class MatrixRecipes {
  private static final String TODAY = "30, 15, 50, 10";

  private MatrixRecipes() {}

  static void plantCensus(Recipe recipe) {
    recipe.note(
        """
        Three years of a plant census, from the records to the rates that matter. All figures are made up.
        Matrix from Census makes a matrix for each year. Its second port has lambda with a bootstrap interval.
        Matrix Analysis says which rates would matter if they changed. Life Table Response says which made 2022 a bad year.
        Try: choose the matrix 2023 in the Life Cycle Plot after Life Table Response, and see what made that a good year.
        """);
    Step records =
        recipe.table(
            "Made-up census",
            """
            year,stage,fate,count,offspring
            2021,seedling,dead,52,0
            2021,seedling,rosette,28,0
            2021,rosette,dead,9,0
            2021,rosette,rosette,27,0
            2021,rosette,flowering,14,0
            2021,flowering,dead,6,2
            2021,flowering,rosette,8,1
            2021,flowering,flowering,16,3
            2022,seedling,dead,51,0
            2022,seedling,rosette,15,0
            2022,rosette,dead,17,0
            2022,rosette,rosette,35,0
            2022,rosette,flowering,11,0
            2022,flowering,dead,8,1
            2022,flowering,rosette,10,1
            2022,flowering,flowering,12,2
            2023,seedling,dead,28,0
            2023,seedling,rosette,17,0
            2023,rosette,dead,10,0
            2023,rosette,rosette,30,0
            2023,rosette,flowering,20,0
            2023,flowering,dead,4,2
            2023,flowering,rosette,5,2
            2023,flowering,flowering,14,3
            """);
    Step years = recipe.add("CensusModel", "A matrix for each year").input(1, "data", records);
    years.set("group-by", "year").set("offspring-of", "each");
    recipe.add("MatrixAnalysis", "Lambda and elasticities", years).set("last-age", "10");
    Step graph = recipe.add("PlotLifeCycle", "The rates of 2021", years);
    graph.set("matrix", "2021").set("width", "800");
    Step response = recipe.add("Ltre", "Each year against the mean", years);
    Step map = recipe.add("PlotLifeCycle", "What lowered lambda in 2022");
    map.input(2, "data", response).set("matrix", "2022").set("width", "800");
    Step project = recipe.add("Project", "If each year went on", years);
    project.set("steps", "15").set("initial", "80, 50, 30");
    plotYears(recipe, project).set("y", "total").set("group", "matrix").set("y-label", "Plants");
  }

  static void deerHarvest(Recipe recipe) {
    recipe.note(
        """
        What a yearly harvest does to a herd of deer whose fertility falls with crowding. All figures are made up.
        Leslie/Usher Builder works out the strength of crowding that makes the herd level off at 400 females.
        Matrix Analysis and Life Table Response take the rates at today's counts. The herd without a harvest is the control.
        Try: raise the rate in Management Actions to 0.6, and see the herd decline.
        """);
    Step rates =
        recipe.table(
            "Made-up vital rates",
            """
            stage,survival,fertility,duration
            fawn,0.55,0,1
            yearling,0.8,0.2,1
            prime,0.9,0.7,6
            old,0.6,0.4,
            """);
    Step herd = recipe.add("LifeTableModel", "Levels off at 400").input(1, "data", rates);
    herd.set("density", "beverton-holt").set("equilibrium", "400");
    Step hunted = recipe.add("Manage", "A fifth of the yearlings", herd);
    hunted.set("action", "harvest").set("state", "yearling").set("rate", "0.2");
    Step analysis = recipe.add("MatrixAnalysis", "The herd as it is today", herd);
    analysis.set("initial", TODAY).set("at", TODAY);
    Step graph = recipe.add("PlotLifeCycle", "Elasticities").input(2, "data", analysis.at("cells"));
    graph.set("quantity", "elasticity").set("width", "800");
    Step counts =
        recipe.table("Made-up counts", "stage,count\nfawn,30\nyearling,15\nprime,50\nold,10\n");
    Step project = recipe.add("Project", "40 years", hunted).input(2, "state", counts);
    plotYears(recipe, project.set("steps", "40"))
        .set("y", "fawn, yearling, prime, old, total")
        .set("y-label", "Females");
    recipe.add("Ltre", "What the harvest costs", hunted).input(2, "control", herd).set("at", TODAY);
  }

  private static Step plotYears(Recipe recipe, Step table) {
    Step plot = recipe.plot("PlotSeries", "Open the view", table).set("x-label", "Years");
    return plot.set("width", "800").set("height", "500");
  }
}
