package org.popdyn.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
  private static final List<Class<? extends Node>> TYPES =
      List.of(
          MatrixModelNode.class,
          LifeTableModelNode.class,
          CensusModelNode.class,
          EquationModelNode.class,
          AgeModelNode.class,
          NestingModelNode.class,
          HuntingModelNode.class,
          HabitatModelNode.class,
          HybridModelNode.class,
          PublishedModelNode.class,
          LeslieModelNode.class,
          SetParametersNode.class,
          ManageNode.class,
          EvaluateNode.class,
          ProjectNode.class,
          SimulateNode.class,
          SolveAgeNode.class,
          MatrixAnalysisNode.class,
          LtreNode.class,
          StabilityNode.class,
          PeriodicOrbitNode.class,
          BifurcationNode.class,
          SweepNode.class,
          FitNode.class,
          ViabilityNode.class,
          CountViabilityNode.class,
          SensitivityNode.class,
          SolveTargetNode.class,
          PlotSeriesNode.class,
          PlotPhaseNode.class,
          PlotLifeCycleNode.class,
          PlotAgeNode.class,
          PlotSpectrumNode.class,
          PlotBifurcationNode.class,
          PlotRegimesNode.class);

  /**
   * Making all of them takes longer than a small command does, so each waits until it is needed.
   */
  private static final Map<Class<? extends Node>, Node> MADE = new ConcurrentHashMap<>();

  private Nodes() {}

  public static List<Node> all() {
    return TYPES.stream().map(Nodes::of).toList();
  }

  /** A node is found soonest if its class is named after its id. */
  public static Optional<Node> withId(String id) {
    String name = id.replace("-", "") + "Node";
    for (Class<? extends Node> type : TYPES) {
      if (type.getSimpleName().equalsIgnoreCase(name) && of(type).definition().id().equals(id)) {
        return Optional.of(of(type));
      }
    }
    return all().stream().filter(node -> node.definition().id().equals(id)).findFirst();
  }

  private static Node of(Class<? extends Node> type) {
    return MADE.computeIfAbsent(type, Nodes::make);
  }

  private static Node make(Class<? extends Node> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A node needs a public constructor without arguments: " + type, e);
    }
  }
}
