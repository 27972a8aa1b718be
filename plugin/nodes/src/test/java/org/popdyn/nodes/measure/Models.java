package org.popdyn.nodes.measure;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.parallel.RandomStream;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.manage.ManageNode;
import org.popdyn.nodes.model.MatrixModelNode;

/** The models that the tests of quantities share. */
public final class Models {
  private Models() {}

  public static Model text(String text) {
    return Model.of(new EquationMember("model", text));
  }

  /** A model whose output y is this expression of some parameters, at the time 0. */
  public static Model formula(String parameters, String expression) {
    return text("param " + parameters + "\nnext N = N\ninit N = 1\noutput y = " + expression);
  }

  /** A node with a model and settings, each as key=value. */
  public static TestRun host(Node node, Model model, String... settings) {
    return new TestRun(node).input(model).also(settings);
  }

  /** The same for the output of a {@link #formula}. */
  public static TestRun ofFormula(Node node, Model model, String... settings) {
    return host(node, model, settings)
        .set("quantity", "value")
        .set("variable", "y")
        .set("time", "0");
  }

  public static Model managed(Model model, String... settings) {
    return host(new ManageNode(), model, settings).run().outputModel();
  }

  /** Young and adults, whose lambda solves x^2 = 0.8 x + 2 * 0.5. */
  public static Model matrix() {
    return new TestRun(new MatrixModelNode())
        .input("data", TestTable.parse("stage,young,adult\nyoung,0,2\nadult,0.5,0.8"))
        .run()
        .outputModel();
  }

  /**
   * The model with so many draws of some parameters, each made from two standard normal numbers.
   */
  public static Model fitted(
      Model model, List<String> names, int count, BiFunction<Double, Double, List<Double>> draw) {
    RandomStream random = RandomStream.of(7, 0);
    return model.withUncertainty(
        new Uncertainty(
            names,
            names.stream().map(model.typical().parameters()::get).toList(),
            Stream.generate(() -> draw.apply(random.nextGaussian(), random.nextGaussian()))
                .limit(count)
                .toList()));
  }

  public static List<String> texts(TestTable table, String column) {
    return table.rows().stream().map(row -> row.get(table.spec().require(column))).toList();
  }
}
