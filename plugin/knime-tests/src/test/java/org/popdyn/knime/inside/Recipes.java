package org.popdyn.knime.inside;

import org.knime.core.node.workflow.FlowVariable;

/** What is in each example. Stored workflows are matched by number, so the order of steps stays. */
final class Recipes {
  private Recipes() {}

  /** The yearly product of the two seasons in Ruaro's model of the Utila iguana. */
  static void matrixProjection(Recipe recipe) {
    Step rates =
        recipe.table(
            "Utila iguana, yearly rates",
            """
            stage,hatchling,juvenile,new breeder,breeder
            hatchling,0,0,4.01505,5.1688
            juvenile,0.0578,0,0,0
            new breeder,0,0.3876,0,0
            breeder,0,0,0.9216,0.9216
            """);
    Step model = recipe.add("MatrixModel", "Columns lead to rows").input(1, "data", rates);
    Step project = recipe.add("Project", "30 years from 2000", model);
    project.set("steps", "30").set("initial", "105, 49, 10, 16");
    plotYears(recipe, project).set("y-label", "Females per hectare");
  }

  static void delaySimulation(Recipe recipe) {
    Step model = recipe.add("PublishedModel", "Hunted iguanas");
    model.set("id", "iguana-hunting-logistic-delay");
    Step simulate = recipe.add("Simulate", "30 years from 2000", model);
    simulate.set("to", "30").set("step", "0.25");
    plotYears(recipe, simulate).set("y", "m, f").set("y-label", "Adults");
  }

  static void ownEquations(Recipe recipe) {
    Step model =
        delayedLogistic(recipe, "Delayed logistic growth. It cycles once r * tau exceeds pi / 2.");
    Step changed = recipe.add("SetParameters", "A longer delay", model);
    changed.set("set", "tau=2.2").set("initial", "N=10");
    Step simulate = recipe.add("Simulate", "To the variable 'years'", changed);
    plotYears(recipe, simulate.bind("to", new FlowVariable("years", 60.0)));
  }

  /** The stored copy has a Set Parameters of three inputs, with all of them connected. */
  static void parameterTables(Recipe recipe) {
    Step model = delayedLogistic(recipe, "Delayed logistic growth, with made-up figures.");
    Step values = recipe.table("Made-up parameters", "parameter,value\nr,0.5\nK,250\ntau,2.5\n");
    Step state = recipe.table("Made-up count", "state,value\nN,35\n");
    Step changed = recipe.add("SetParameters", "Values from the tables", model);
    changed.input(2, "values", values).input(3, "state", state);
    plotYears(
        recipe, recipe.add("Simulate", "40 years", changed).set("to", "40").set("step", "0.5"));
  }

  static void alligatorNesting(Recipe recipe) {
    recipe.note(
        """
        Alligators whose sex is set by the temperature of the nest. All figures are made up.
        One table gives the age classes, and the other the share of the wet marsh that was under water each year.
        Floods take away the nests that hatch females. The forecast repeats the ten recorded years.
        Try: add an age class to the table, or choose a protection or a drought in TSD Nesting.
        """);
    Step classes =
        recipe.table(
            "Made-up age classes",
            """
            from,to,death,fertility
            0,3,0.35,0
            3,10,0.12,0
            10,,0.07,0.8
            """);
    Step floods =
        recipe.table(
            "Made-up floods",
            """
            year,flooded
            2000,0.1
            2001,0
            2002,0.05
            2003,0.7
            2004,0.9
            2005,0.3
            2006,0
            2007,0.1
            2008,0.5
            2009,0.05
            """);
    Step model = recipe.add("NestingModel", "Three nesting regions");
    model.input(1, "classes", classes).input(2, "floods", floods).set("start", "2000-01-01");
    model.set("ages", "table").set("flooding", "table");
    model.set("cool-capacity", "800").set("mixed-capacity", "140").set("warm-capacity", "70");
    model.set("cool-females", "400").set("mixed-females", "50");
    model.set("mixed-males", "50").set("warm-males", "45");
    model
        .set("floods-shape", "stepwise")
        .set("floods-before", "mean")
        .set("floods-after", "repeat");
    Step simulate = recipe.add("Simulate", "To 2040", model);
    simulate.set("to", "2040-01-01").set("step", "0.25");
    Step overall = recipe.plot("PlotSeries", "Total, and share of males", simulate);
    overall.set("y", "total, sex_ratio").set("panels", "columns").set("x-label", "Year");
    Step byAge = recipe.plot("PlotSeries", "Marsh-born females by age class", simulate);
    byAge.set("y", "f1_0, f1_1, f1_2").set("x-label", "Year").set("y-label", "Females");
  }

  static void iguanaThreats(Recipe recipe) {
    recipe.note(
        """
        Three threats to the Utila iguana: hunting (top), loss of habitat (middle) and an invader that interbreeds (bottom).
        The tables, the reserve and the figures for the invader are made up. The other defaults are those of Ruaro (2018/19).
        Management Actions takes its actions from a table (top) or its dialog (bottom). Its Model port shows the lines that it wrote.
        Try: set release_f to 0 under Parameters in the top simulation, to see what the releases achieve.
        """);
    Step effort =
        recipe.table(
            "Made-up hunting effort",
            """
            year,h
            2000,0.05
            2001,0.05
            2002,0.1
            2003,0.15
            2004,0.2
            2005,0.2
            2006,0.15
            2007,0.1
            2008,0.05
            2009,0.05
            """);
    Step actions =
        recipe.table(
            "Made-up plan",
            """
            action,state,timing,size,from,until,every,note
            quota,m,repeated,2000,2012-03-01,2020-03-01,1,made-up spring hunt
            release,f,repeated,3000,2012-09-01,2020-09-01,2,made-up restocking
            """);
    Step hunted = recipe.add("HuntingModel", "Adult after two years").input(1, "hunting", effort);
    hunted.set("start", "2000-01-01").set("delay", "2");
    hunted.set("course", "table").set("hunting-after", "mean");
    Step managed = recipe.add("Manage", "Quota and releases", hunted).input(2, "actions", actions);
    plotUntil2040(recipe, managed, "m, f", "Adults");

    Step habitat = recipe.add("HabitatModel", "A reserve keeps a fifth");
    habitat.set("start", "2000-01-01").set("delay", "3").set("remnant", "0.2");
    plotUntil2040(recipe, habitat, "x, KS", "Adult females and their capacity");

    Step hybrids = recipe.add("HybridModel", "Made-up rates").set("start", "2000-01-01");
    Step trapped =
        recipe.add("Manage", "Trap invaders from 2020", hybrids).set("action", "harvest");
    trapped.set("state", "s2").set("rate", "0.5").set("from", "2020-01-01");
    Step mixing = plotUntil2040(recipe, trapped, "natives, invaders, h", "Relative numbers");
    Step plane = recipe.plot("PlotPhase", "The shared habitat", mixing).set("kind", "plane");
    plane.set("x", "b2").set("y", "h").set("x-label", "Natives").set("y-label", "Hybrids");
  }

  static void rainfallCycles(Recipe recipe) {
    recipe.note(
        """
        A rodent whose recruitment follows the rain and the crowding of half a year ago. All figures are made up.
        Set Parameters attaches the dated rainfall, repeated at both ends, and the counts from before the start.
        The model's text has two events: a fire on a date, and a cull whenever the numbers pass a limit.
        The hump in the recruitment curve, with the delay, drives the cycles. Try: set tau to 0.2.
        """);
    Step model = recipe.add("EquationModel", "A delay, an input and events");
    model.set(
        "text",
        """
        # A made-up rodent. Time is in years, and rain in mm a month.
        param b = 60, crowd = 300, d = 4, tau = 0.5, usual_rain = 100
        calendar years
        start 2010-01-01
        input rain
        let recruits = b * rain(t - tau) / usual_rain * N(t - tau) * exp(-N(t - tau) / crowd)
        N' = recruits - d * N
        init N = 400
        at 2016-08-15: N = N / 10     # a fire
        when N > 1500: N = N - 400    # a cull
        """);
    Step rain =
        recipe.table(
            "Made-up rainfall",
            """
            date,rain
            2010-01-01,120
            2010-04-01,95
            2010-07-01,70
            2010-10-01,100
            2011-01-01,140
            2011-04-01,115
            2011-07-01,80
            2011-10-01,105
            2012-01-01,100
            2012-04-01,80
            2012-07-01,60
            2012-10-01,90
            """);
    Step counts =
        recipe.table(
            "Made-up counts",
            "date,N\n2009-04-01,250\n2009-07-01,180\n2009-10-01,300\n2010-01-01,400\n");
    Step driven = recipe.add("SetParameters", "Attach rain and history", model);
    driven.input(4, "series", rain).input(5, "history", counts);
    driven.set("series-before", "repeat").set("series-after", "repeat");
    Step simulate = recipe.add("Simulate", "To 2025", driven);
    simulate.set("to", "2025-01-01").set("step", "0.02");
    recipe.plot("PlotSeries", "Numbers by date", simulate).set("x", "date").set("y", "N");
    Step embedding = recipe.plot("PlotPhase", "Now against half a year ago", simulate);
    embedding.set("kind", "delay").set("lag", "0.5");
    Step curve = recipe.add("Evaluate", "Recruits and deaths at the start's rain", driven);
    curve.set("expressions", "recruits, deaths = d * N").set("to", "1500");
    Step plot = recipe.plot("PlotSeries", "Recruitment curve", curve);
    plot.set("x", "N").set("y-label", "Animals a year");
  }

  static void cobwebDiagram(Recipe recipe) {
    recipe.note(
        """
        The Ricker model of a population that breeds once a year. All figures are made up.
        Matrix Projection takes the steps, Evaluate Expression gives the curve, and Phase Plot draws one on the other.
        Try: r = 1.8 settles, r = 2.3 alternates between two sizes, and r = 3 is chaotic.
        """);
    Step model = recipe.add("EquationModel", "Ricker model");
    model.set("text", "param r = 2.3, K = 100\nnext N = N * exp(r * (1 - N / K))\ninit N = 5\n");
    Step steps = recipe.add("Project", "40 years", model).set("steps", "40");
    Step curve = recipe.add("Evaluate", "Next year against this year", model).set("to", "200");
    recipe.plot("PlotPhase", "Open the view", steps).input(2, "curve", curve).set("kind", "cobweb");
  }

  private static Step delayedLogistic(Recipe recipe, String comment) {
    String text =
        """
        param r = 0.8, K = 100, tau = 1
        N' = r * N * (1 - N(t - tau) / K)
        init N = 20
        """;
    return recipe
        .add("EquationModel", "Delayed logistic growth")
        .set("text", "# " + comment + "\n" + text);
  }

  private static Step plotYears(Recipe recipe, Step table) {
    return recipe.plot("PlotSeries", "Open the view", table).set("x-label", "Years");
  }

  /** Returns the simulation. */
  private static Step plotUntil2040(Recipe recipe, Step model, String columns, String label) {
    Step simulate = recipe.add("Simulate", "To 2040", model);
    simulate.set("to", "2040-01-01").set("step", "0.25");
    Step plot = recipe.plot("PlotSeries", "Open the view", simulate);
    plot.set("y", columns).set("x-label", "Year").set("y-label", label);
    return simulate;
  }
}
