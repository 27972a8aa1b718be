package org.popdyn.nodes.biology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.builder.HuntingModelNode;
import org.popdyn.nodes.model.SetParametersNode;
import org.popdyn.nodes.solve.SimulateNode;

class RangesTest {
  private static TestRun run(String command, String built, String settings) {
    Node node =
        Nodes.all().stream()
            .filter(each -> each.definition().id().equals(command))
            .findAny()
            .orElseThrow();
    Model model = Simulation.with(node, built).run().outputModel();
    return Simulation.with(new SimulateNode(), settings).input(model).run();
  }

  @ParameterizedTest
  @CsvSource({
    "published-model, id:alligator-floods, k1=0.7, more than the capacity",
    "published-model, id:alligator-5delay, d3=-1, death rates",
    "published-model, id:alligator-toy, s=2, survival",
    "hunting-model, '', h=1.5, from 0 to 1",
    "hunting-model, course:logistic, h0=3, from 0 to 1",
    "nesting-model, protection:all, prevented=50, deaths prevented",
    "nesting-model, '', k2=0, above 0",
    "habitat-model, '', remnant=0, remnant",
    "hybrid-model, '', Ks=0, above 0"
  })
  void refusesWhatHasNoMeaning(String command, String built, String set, String reason) {
    assertThatThrownBy(() -> run(command, built, "times:1 set:" + set))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "published-model, id:iguana-hunting-const, times:0 set:h=1.5, from 0 to 1",
    "published-model, id:alligator-1delay, times:0 set:da=-0.1, death rates",
    "nesting-model, flooding:periodic, times:1 set:amp=1, more than the capacity",
    "hybrid-model, '', times:1 set:eps=0.35, interbreeds",
    "habitat-model, '', times:26, nesting habitat is used up",
    "published-model, id:iguana-habitat, times:26, nesting habitat is used up"
  })
  void warnsOfWhatIsDoubtful(String command, String built, String settings, String reason) {
    assertThat(run(command, built, settings).warnings())
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Test
  void anAreaThatLastsOrKeepsARemnantGetsNoWarning() {
    assertThat(run("habitat-model", "", "times:24.9").warnings()).isEmpty();
    assertThat(run("habitat-model", "remnant:0.2", "times:60").warnings()).isEmpty();
  }

  @Test
  void aTableThatIsAttachedLaterIsHeldToTheRangeToo() {
    Model built =
        new TestRun(new HuntingModelNode())
            .input("hunting", TestTable.parse("time,h\n0,0.1\n5,0.1"))
            .run()
            .outputModel();
    Model changed =
        new TestRun(new SetParametersNode())
            .input(built)
            .input("series", TestTable.parse("time,h\n0,0\n5,2"))
            .run()
            .outputModel();
    assertThatThrownBy(() -> Simulation.value(changed, "f", 4))
        .hasMessageContaining("from 0 to 1")
        .hasMessageContaining("2.5");
  }
}
