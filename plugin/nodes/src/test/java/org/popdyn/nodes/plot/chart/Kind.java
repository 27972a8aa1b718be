package org.popdyn.nodes.plot.chart;

import java.util.List;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.plot.Plots;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.TableSpec;

/** Every kind of picture, each from a few rows that hold a name in place of the sign @. */
enum Kind {
  LINES("series", "time,@,b / 0,1,2 / 1,3,1"),
  FAN("series", "scenario,time,q5,q50,q95 / @,0,1,2,3 / @,1,1,3,5 / b,0,1,2,4", "show=fan"),
  PLANE("phase", "time,@,b / 0,1,2 / 1,3,1 / 2,2,3"),
  DELAY("phase", "time,@ / 0,1 / 1,3 / 2,2", "lag=1"),
  RETURN("phase", "time,@ / 0,1 / 1,3 / 2,2", "kind=return"),
  MAXIMA("phase", "time,@ / 0,1 / 1,3 / 2,2 / 3,4 / 4,1", "kind=maxima"),
  COBWEB("phase", "time,@ / 0,1 / 1,3 / 2,2", "kind=cobweb"),
  ROOTS("spectrum", "equilibrium,re,im / @,-1,1 / b,1,0"),
  MULTIPLIERS("spectrum", "matrix,re,im,modulus / @,0.5,0,0.5 / b,2,0,2"),
  AGE_HEAT("age", "time,@,b / 0,1,2 / 1,3,1", "kind=heat"),
  PROFILES("age", "time,@,b / 0,1,2 / 1,3,1", "kind=profiles"),
  PYRAMID("age", "time,@,b / 0,1,2", "kind=pyramid"),
  BARS("age", "time,@,b / 0,1,2", "kind=compare"),
  BRANCHES("bifurcation", "branch,r,@,stable / 1,1,5,true / 1,2,6,true"),
  CURVES("bifurcation", "curve,kind,@,s,boundary / 1,hopf,1,2,true / 1,hopf,2,3,true"),
  ORBIT_DIAGRAM("bifurcation", "r,regime,@ / 1,cycle,2 / 1,cycle,3 / 2,chaos,4"),
  REGIME_GRID("regimes", "@,s,regime / 1,1,chaos / 1,2,extinct / 2,1,extinct / 2,2,chaos"),
  REGIME_STRIP("regimes", "@,regime / 1,chaos / 2,extinct"),
  REGIME_DOTS("regimes", "@,s,regime,max / 1,2,chaos,1 / 2,3,chaos,2 / 3,1,chaos,3", "colour=max"),
  GRAPH("life-cycle", "from,to,A / @,b,0.5 / b,@,2", "kind=graph"),
  MATRIX("life-cycle", "from,to,A / @,b,0.5 / b,@,2 / b,c,1 / c,d,1 / d,e,1", "kind=heat-map");

  private final String node;
  private final String rows;
  private final List<String> settings;

  Kind(String node, String rows, String... settings) {
    this.node = node;
    this.rows = rows;
    this.settings = List.of(settings);
  }

  TestRun with(String name) {
    TestRun run =
        new TestRun(Nodes.withId("plot-" + node).orElseThrow())
            .input("data", table(rows, name))
            .also(settings.toArray(String[]::new));
    return this == BARS ? run.input("observations", table("@,b / 5,5", name)) : run;
  }

  /** The name goes in after parsing, which would take its quotes for those of CSV. */
  private static TestTable table(String lines, String name) {
    TestTable plain = Plots.table(lines);
    return new TestTable(
        new TableSpec(
            plain.spec().columns().stream()
                .map(c -> new Column(c.name().replace("@", name), c.type()))
                .toList()),
        plain.rows().stream()
            .map(row -> row.stream().map(cell -> cell.replace("@", name)).toList())
            .toList());
  }
}
