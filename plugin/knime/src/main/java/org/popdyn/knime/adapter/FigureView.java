package org.popdyn.knime.adapter;

import javax.swing.JLabel;
import org.knime.core.node.NodeView;
import org.popdyn.nodes.api.Figure;
import org.popdyn.nodes.plot.chart.FigurePanel;

/** The view of any plot. */
final class FigureView extends NodeView<AdapterModel> {
  FigureView(AdapterModel model) {
    super(model);
  }

  @Override
  protected void modelChanged() {
    Figure figure = getNodeModel().figure();
    setComponent(
        figure == null
            ? new JLabel("Execute the node to see the plot.", JLabel.CENTER)
            : FigurePanel.of(figure));
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
