package org.popdyn.nodes;

import java.util.List;
import java.util.Optional;
import org.popdyn.nodes.age.LeslieModelNode;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.bifurcation.BifurcationNode;
import org.popdyn.nodes.builder.AgeModelNode;
import org.popdyn.nodes.builder.HabitatModelNode;
import org.popdyn.nodes.builder.HuntingModelNode;
import org.popdyn.nodes.builder.HybridModelNode;
import org.popdyn.nodes.builder.NestingModelNode;
import org.popdyn.nodes.census.CensusModelNode;
import org.popdyn.nodes.counts.CountViabilityNode;
import org.popdyn.nodes.demography.LtreNode;
import org.popdyn.nodes.demography.MatrixAnalysisNode;
import org.popdyn.nodes.evaluate.EvaluateNode;
import org.popdyn.nodes.fit.FitNode;
import org.popdyn.nodes.lifetable.LifeTableModelNode;
import org.popdyn.nodes.manage.ManageNode;
import org.popdyn.nodes.model.EquationModelNode;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.orbit.PeriodicOrbitNode;
import org.popdyn.nodes.plot.PlotAgeNode;
import org.popdyn.nodes.plot.PlotBifurcationNode;
import org.popdyn.nodes.plot.PlotLifeCycleNode;
import org.popdyn.nodes.plot.PlotPhaseNode;
import org.popdyn.nodes.plot.PlotRegimesNode;
import org.popdyn.nodes.plot.PlotSeriesNode;
import org.popdyn.nodes.plot.PlotSpectrumNode;
import org.popdyn.nodes.sensitivity.SensitivityNode;
import org.popdyn.nodes.solve.ProjectNode;
import org.popdyn.nodes.solve.SimulateNode;
import org.popdyn.nodes.solve.SolveAgeNode;
import org.popdyn.nodes.stability.StabilityNode;
import org.popdyn.nodes.sweep.SweepNode;
import org.popdyn.nodes.targets.SolveTargetNode;
import org.popdyn.nodes.viability.ViabilityNode;

/** Every node, in the order in which lists show them. */
public final class Nodes {
  private static final List<Node> ALL =
      List.of(
          new MatrixModelNode(),
          new LifeTableModelNode(),
          new CensusModelNode(),
          new EquationModelNode(),
          new AgeModelNode(),
          new NestingModelNode(),
          new HuntingModelNode(),
          new HabitatModelNode(),
          new HybridModelNode(),
          new PublishedModelNode(),
          new LeslieModelNode(),
          new SetParametersNode(),
          new ManageNode(),
          new EvaluateNode(),
          new ProjectNode(),
          new SimulateNode(),
          new SolveAgeNode(),
          new MatrixAnalysisNode(),
          new LtreNode(),
          new StabilityNode(),
          new PeriodicOrbitNode(),
          new BifurcationNode(),
          new SweepNode(),
          new FitNode(),
          new ViabilityNode(),
          new CountViabilityNode(),
          new SensitivityNode(),
          new SolveTargetNode(),
          new PlotSeriesNode(),
          new PlotPhaseNode(),
          new PlotLifeCycleNode(),
          new PlotAgeNode(),
          new PlotSpectrumNode(),
          new PlotBifurcationNode(),
          new PlotRegimesNode());

  private Nodes() {}

  public static List<Node> all() {
    return ALL;
  }

  public static Optional<Node> withId(String id) {
    return ALL.stream().filter(node -> node.definition().id().equals(id)).findFirst();
  }
}
