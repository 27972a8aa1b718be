package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.forms.preview.Trial;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** The preview of the model that a node will make. */
@ExtendWith(SwingThread.class)
class PreviewTest {
  private static final String MATRIX =
      "from_stage,to_stage,rate\nyoung,adult,0.25\nadult,young,3\nadult,adult,0.8";

  private static OpenForm open(String id, InputData inputs, Map<String, String> saved) {
    return new OpenForm(id, inputs, saved).previewed();
  }

  private static String text(OpenForm form) {
    return Parts.first(Parts.named(form.panel(), "preview.text"), JTextArea.class).getText();
  }

  private static List<List<String>> matrix(OpenForm form) {
    return Parts.cells(Parts.first(Parts.named(form.panel(), "preview"), JTable.class));
  }

  @Test
  void justTheNodesThatMakeAModelHaveOne() {
    assertThat(Samples.ids())
        .filteredOn(id -> Trial.suits(Samples.node(id).definition()))
        .containsExactlyInAnyOrder(
            "matrix-model",
            "life-table-model",
            "census-model",
            "age-model",
            "nesting-model",
            "hunting-model",
            "habitat-model",
            "hybrid-model",
            "published-model",
            "leslie-model",
            "set-parameters",
            "manage");
  }

  @ParameterizedTest
  @CsvSource({
    "life-table-model, daughters, 0.4375",
    "age-model, death, 0.4375 * age",
    "nesting-model, death, 0.4375",
    "hunting-model, effort, 0.4375",
    "habitat-model, death, 0.4375",
    "hybrid-model, native-growth, 0.4375"
  })
  void followsAnEditWithTheTextThatTheNodeMakes(String id, String key, String value) {
    InputData inputs = Scenes.usual(id);
    OpenForm form = open(id, inputs, Map.of());
    assertThat(text(form)).doesNotContain(value);
    form.type(key, value);
    EquationMember made = (EquationMember) Scenes.run(id, inputs, form.save()).typical();
    assertThat(text(form.previewed())).contains(value).isEqualTo(made.text());
  }

  @Test
  void showsWhatIsSetAndWhatIsManaged() {
    Model model = Scenes.text("param r = 0.5\nN' = r * N\ninit N = 20");
    OpenForm set =
        open("set-parameters", Scenes.inputs("set-parameters", "model", model), Map.of());
    assertThat(Parts.cells(set.table("initial"))).containsExactly(List.of("N", "20", ""));
    set.typeInCell("set", 0, 2, "0.75");
    assertThat(text(set.previewed())).contains("param r = 0.75");
    assertThat(set.note("preview.notice")).contains("Made without", "'Input series'");
    OpenForm manage =
        open(
            "manage",
            Scenes.inputs("manage", "model", model),
            Map.of("action", "quota", "amount", "3"));
    assertThat(text(manage)).contains("param quota_N = 3");
  }

  @Test
  void showsTheMatrixAsTheSettingsReadIt() {
    OpenForm form =
        open(
            "matrix-model",
            Scenes.inputs("matrix-model", "data", MATRIX),
            Map.of("offspring", "young"));
    assertThat(matrix(form)).containsExactly(List.of("0", "3"), List.of("0.25", "0.8"));
    form.pick("stages", "adult");
    form.previewed().pick("stages", "young");
    assertThat(matrix(form.previewed())).containsExactly(List.of("0.8", "0.25"), List.of("3", "0"));
  }

  @Test
  void aFaultThatOnlyTheRowsShowStandsAtItsFieldAndLeavesTheList() {
    OpenForm form =
        open(
            "life-table-model",
            Scenes.usual("life-table-model"),
            Map.of("density", "ricker", "strength", "0.1", "drivers", "adlut"));
    assertThat(form.message("drivers")).contains("'adlut'");
    assertThat(form.note("preview.summary")).startsWith("There is no model.");
    assertThat(form.offered("drivers"))
        .extracting(Pick::name)
        .containsExactly("hatchling", "juvenile", "adult");
    form.type("drivers", "adult");
    assertThat(form.previewed().message("drivers")).isEmpty();
    assertThat(text(form)).contains("stages hatchling");
  }

  @Test
  void showsNoOldModelBesideAValueThatIsInvalid() {
    OpenForm form = open("habitat-model", InputData.of(Specs.NONE), Map.of());
    String before = text(form);
    form.type("death", "many");
    assertThat(Parts.texts(form.previewed().panel())).doesNotContain(before);
    form.type("death", "0.04");
    assertThat(text(form.previewed())).isEqualTo(before);
  }

  @Test
  void saysWhatIsMissingAndNeverDoesWithoutAConnectedTable() {
    assertThat(open("matrix-model", InputData.of(Specs.NONE), Map.of()).note("preview.summary"))
        .contains("needs the table", "Connect and execute");
    Specs connected = Scenes.inputs("age-model", "data", "age,lx,mx\n0,1,0\n1,0.5,2").specs();
    assertThat(open("age-model", InputData.of(connected), Map.of()).note("preview.summary"))
        .contains("needs the table at the input 'Life table'. Execute");
  }

  @Test
  void takesTheValueOfAFlowVariableAndSavesTheTypedOne() {
    OpenForm form = open("habitat-model", InputData.of(Specs.NONE), Map.of());
    form.panel().replace(Map.of("death", Optional.of("0.4375")));
    assertThat(text(form.previewed())).contains("mu = 0.4375");
    assertThat(form.note("preview.notice"))
        .isEqualTo("Flow variables give 'Death rate of adults'.");
    assertThat(form.save()).containsEntry("death", "0.04");
    form.panel().replace(Map.of("death", Optional.empty()));
    assertThat(form.previewed().note("preview.summary"))
        .contains("Execute the nodes that make them");
  }

  @Test
  void aHugeTableIsNotRead() {
    Slow table = new Slow(1_000_000);
    assertThat(
            open("matrix-model", Scenes.inputs("matrix-model", "data", table), Map.of())
                .note("preview.summary"))
        .contains("too many for a preview");
    assertThat(table.started.getCount()).isOne();
  }

  @Test
  void runsOffTheSwingThreadAndStopsWhenTheDialogCloses() throws InterruptedException {
    Slow table = new Slow(2);
    OpenForm form =
        new OpenForm("matrix-model", Scenes.inputs("matrix-model", "data", table), Map.of());
    form.panel().preview().start();
    table.started.await();
    form.panel().release();
    table.reader.join();
    assertThat(table.reader).isNotSameAs(Thread.currentThread());
    SwingThread.settle();
    assertThat(form.note("preview.summary")).isEmpty();
    assertThat(table.stoppedEarly).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "<b>", "<html><img src=x>", "a\"b"})
  void aStageIsShownAndPickedAsItIsSpelt(String name) {
    String table =
        "matrix,from_stage,to_stage,rate\n@,@,adult,0.5\n@,adult,@,2\nb,adult,@,2\nb,@,adult,0.4"
            .replace("@", name);
    OpenForm form = open("matrix-model", Scenes.inputs("matrix-model", "data", table), Map.of());
    MarkupCheck.assertShownAsText(form.panel(), name);
    MarkupCheck.assertShownAsText(form.list("offspring").get(0), name);
    form.pick("offspring", name);
    assertThat(Items.split(form.save().get("offspring"))).containsExactly(name);
    assertThat(form.previewed().note("preview.summary")).isEqualTo("2 separate matrices.");
  }

  /** A table that is slow to give its empty rows. */
  private static final class Slow implements Table {
    private final Table one = Scenes.table("from_stage,to_stage,rate\n,,");
    private final CountDownLatch started = new CountDownLatch(1);
    private final long claimedRows;
    private volatile Thread reader;
    private volatile boolean stoppedEarly = true;

    Slow(long claimedRows) {
      this.claimedRows = claimedRows;
    }

    @Override
    public TableSpec spec() {
      return one.spec();
    }

    @Override
    public long rowCount() {
      return claimedRows;
    }

    @Override
    public void forEachRow(Consumer<Row> visitor) {
      reader = Thread.currentThread();
      started.countDown();
      for (int row = 0; row < 5_000; row++) {
        one.forEachRow(visitor);
        LockSupport.parkNanos(1_000_000);
      }
      stoppedEarly = false;
    }
  }
}
