package org.popdyn.nodes.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.plot.chart.ChartFigure;
import org.popdyn.nodes.plot.content.Look;
import org.popdyn.nodes.plot.content.Mark;
import org.popdyn.nodes.plot.content.Plot;
import org.popdyn.nodes.plot.content.Trace;
import org.popdyn.nodes.table.Table;

/** Runs the plot nodes on small tables, whose lines are separated by " / ". */
public final class Plots {
  private Plots() {}

  public interface Writing {
    void to(OutputStream out) throws IOException;
  }

  public static TestTable table(String lines) {
    return TestTable.parse(lines.replace(" / ", "\n"));
  }

  public static TestRun of(String data) {
    return new TestRun(new PlotSeriesNode()).input("data", table(data));
  }

  public static TestRun of(String data, String observations) {
    return of(data).input("observations", table(observations));
  }

  public static TestRun phase(String kind, Table data) {
    return new TestRun(new PlotPhaseNode()).set("kind", kind).input("data", data);
  }

  public static TestRun phase(String kind, String data) {
    return phase(kind, table(data));
  }

  public static TestRun spectrum(String data) {
    return new TestRun(new PlotSpectrumNode()).input("data", table(data));
  }

  public static TestRun bifurcation(String data) {
    return new TestRun(new PlotBifurcationNode()).input("data", table(data));
  }

  public static TestRun regimes(String data) {
    return new TestRun(new PlotRegimesNode()).input("data", table(data));
  }

  /** The points that are drawn, as in "1:2 3:4". */
  public static String points(Trace trace) {
    return IntStream.range(0, trace.size())
        .filter(i -> !Double.isNaN(trace.x()[i] + trace.y()[i]))
        .mapToObj(i -> Numbers.brief(trace.x()[i]) + ":" + Numbers.brief(trace.y()[i]))
        .collect(Collectors.joining(" "));
  }

  /** The traces with this mark that have points. */
  public static List<Trace> marked(Plot plot, Mark mark) {
    return plot.traces().stream().filter(t -> t.look().mark() == mark && t.size() > 0).toList();
  }

  /** Runs the node, and gives what it would draw. */
  public static Plot plot(TestRun run) {
    return ((ChartFigure) run.run().outputFigure()).plot();
  }

  public static List<String> names(List<Trace> traces) {
    return traces.stream().map(Trace::name).toList();
  }

  public static List<String> legend(Plot plot) {
    return plot.legend().stream().map(Look::legend).toList();
  }

  public static byte[] bytes(Writing writing) {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("The stream belongs to the host");
          }
        };
    try {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
