<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="popdyn" name="PopDyn" description="Structured population models"
        icon="org/popdyn/knime/nodes/popdyn.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.MatrixModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.LifeTableModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.CensusModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.EquationModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PublishedModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.LeslieModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SetParametersNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.ProjectNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SimulateNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SolveAgeNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.MatrixAnalysisNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.LtreNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.StabilityNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PeriodicOrbitNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.BifurcationNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SweepNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.FitNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.ViabilityNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SensitivityNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.SolveTargetNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.CountViabilityNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotSeriesNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.AgeModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.NestingModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.HuntingModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.HabitatModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.HybridModelNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.ManageNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.EvaluateNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotPhaseNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotLifeCycleNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotAgeNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotSpectrumNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotBifurcationNodeFactory"/>
    <node category-path="/community/popdyn" factory-class="org.popdyn.knime.nodes.PlotRegimesNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Population Model" color="#2e8b57"
        objectClass="org.popdyn.knime.port.ModelPortObject"
        objectSerializer="org.popdyn.knime.port.ModelPortObject$Serializer"
        specClass="org.popdyn.knime.port.ModelPortSpec"
        specSerializer="org.popdyn.knime.port.ModelPortSpec$Serializer"/>
  </extension>
</plugin>
