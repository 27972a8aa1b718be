package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.workflow.FlowVariable;
import org.popdyn.knime.tests.Built;

/** The workflows of test-workflows/: how each is made, and the commands that do the same. */
enum Example {
  MATRIX_PROJECTION("Matrix Projection") {
    /** The yearly product of the two seasons in Ruaro's model of the Utila iguana. */
    private static final String MATRIX =
        """
        stage,hatchling,juvenile,new breeder,breeder
        hatchling,0,0,4.01505,5.1688
        juvenile,0.0578,0,0,0
        new breeder,0,0.3876,0,0
        breeder,0,0,0.9216,0.9216
        """;

    @Override
    void build(Workflow workflow) throws Exception {
      WorkflowNode table = TableCreator.add(workflow, MATRIX).label("Utila iguana, yearly rates");
      WorkflowNode model = workflow.add("MatrixModel", table).label("Columns lead to rows");
      WorkflowNode project = workflow.add("Project", model).label("30 years from 2000");
      project.set("steps", 30).set("initial", "105, 49, 10, 16");
      plot(workflow, project).set("y-label", "Females per hectare");
    }

    @Override
    void run(CommandLine popdyn) throws Exception {
      popdyn.write("rates.csv", MATRIX);
      popdyn.run("matrix-model --data rates.csv --save model.pop");
      popdyn.run("project --model model.pop --steps 30 --initial 105,49,10,16 --save " + TABLE);
      popdyn.run(PLOT, "--y-label", "Females per hectare");
    }
  },

  DELAY_SIMULATION("ODE/DDE Simulation") {
    @Override
    void build(Workflow workflow) throws Exception {
      WorkflowNode model = workflow.add("PublishedModel").label("Hunted iguanas");
      model.set("id", "iguana-hunting-logistic-delay");
      WorkflowNode simulate = workflow.add("Simulate", model).label("30 years from 2000");
      simulate.set("to", "30").set("step", "0.25");
      plot(workflow, simulate).set("y", "m, f").set("y-label", "Adults");
    }

    @Override
    void run(CommandLine popdyn) throws Exception {
      popdyn.run("published-model --id iguana-hunting-logistic-delay --save model.pop");
      popdyn.run("simulate --model model.pop --to 30 --step 0.25 --save " + TABLE);
      popdyn.run(PLOT + " --y m,f --y-label Adults");
    }
  },

  OWN_EQUATIONS("ODE/DDE Simulation") {
    private static final String TEXT =
        """
        # Delayed logistic growth. It cycles once r * tau exceeds pi / 2.
        param r = 0.8, K = 100, tau = 1
        N' = r * N * (1 - N(t - tau) / K)
        init N = 20
        """;

    @Override
    void build(Workflow workflow) throws Exception {
      workflow.define(new FlowVariable("years", 60.0));
      WorkflowNode model = workflow.add("EquationModel").label("Delayed logistic growth");
      model.set("text", TEXT);
      WorkflowNode changed = workflow.add("SetParameters", model).label("A longer delay");
      changed.set("set", "tau=2.2").set("initial", "N=10");
      WorkflowNode simulate = workflow.add("Simulate", changed).label("To the variable 'years'");
      plot(workflow, simulate.bind("to", "years"));
    }

    @Override
    void run(CommandLine popdyn) throws Exception {
      popdyn.write("typed.pop", TEXT);
      popdyn.run("set-parameters --model typed.pop --set tau=2.2 --initial N=10 --save model.pop");
      popdyn.run("simulate --model model.pop --to 60 --save " + TABLE);
      popdyn.run(PLOT);
    }
  };

  static final Path STORED = Built.ROOT.resolve("test-workflows");
  static final String TABLE = "table.csv";
  static final String IMAGE = "plot.png";
  private static final String PLOT =
      "plot-series --data " + TABLE + " --image " + IMAGE + " --x-label Years";

  private final String solverName;
  private @Nullable CommandLine commandLine;

  Example(String solverName) {
    this.solverName = solverName;
  }

  abstract void build(Workflow workflow) throws Exception;

  abstract void run(CommandLine popdyn) throws Exception;

  String folderName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Workflow openStored() throws Exception {
    return Workflow.open(Workflow.copy(STORED.resolve(folderName())));
  }

  Workflow create() throws Exception {
    Workflow workflow = Workflow.create();
    build(workflow);
    return workflow;
  }

  WorkflowNode solver(Workflow workflow) {
    return workflow.node(solverName);
  }

  /** Where the commands have left their table and their image. */
  CommandLine commandLine() throws Exception {
    if (commandLine == null) {
      CommandLine started = CommandLine.start();
      run(started);
      commandLine = started;
    }
    return commandLine;
  }

  /** Every number must be the command line's to the last bit, and the picture to the last byte. */
  void assertSameAsCommandLine(Workflow workflow) throws Exception {
    assertThat(solver(workflow).columns()).isEqualTo(commandLine().columns(TABLE));
    assertThat(solver(workflow).rows()).hasSizeGreaterThan(30).isEqualTo(commandLine().rows(TABLE));
    assertThat(workflow.node("Time Series Plot").png()).isEqualTo(commandLine().bytes(IMAGE));
  }

  private static WorkflowNode plot(Workflow workflow, WorkflowNode table) throws Exception {
    return workflow.add("PlotSeries", table).label("Open the view").set("x-label", "Years");
  }
}
