package org.popdyn.nodes.plot.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popdyn.nodes.plot.Diagrams;
import org.popdyn.nodes.plot.Plots;

class SaveDialogTest {
  @TempDir private Path folder;

  private final Sheet sheet = new Sheet(Plots.plot(Plots.of("time,N / 0,1 / 1000,2")));
  private final SaveDialog dialog = new SaveDialog(sheet);

  private void type(String label, String text) {
    Container fields = (Container) dialog.chooser().getAccessory().getComponent(0);
    Arrays.stream(fields.getComponents())
        .filter(field -> label.equals(field.getName()))
        .forEach(field -> ((JTextField) field).setText(text));
  }

  private Path save(String name) throws IOException {
    dialog.chooser().setSelectedFile(folder.resolve(name).toFile());
    dialog.save(dialog.file());
    return dialog.file();
  }

  @Test
  void theZoomedViewIsSavedAsSvgTwoColumnsWide() throws IOException {
    sheet.frames().get(0).x().setRange(200, 300);
    Path file = save("figure 1.2");
    assertThat(file).hasFileName("figure 1.2.svg");
    assertThat(Files.readString(file)).contains("width=\"170mm\"", ">240<").doesNotContain(">800<");
  }

  @Test
  void theEndingChoosesPngAtTheTypedSize() throws IOException {
    type("Width in mm", "50.8");
    type("Resolution in dpi", "200");
    assertThat(ImageIO.read(save("figure.PNG").toFile()).getWidth()).isEqualTo(400);
  }

  @Test
  void aHeatMapIsSavedWithOnlyTheCellsInView() throws IOException {
    DiagramSheet map = DiagramSheet.of(Diagrams.diagram(Kind.MATRIX.with("first")));
    map.zoomDomainAxes(0.4, 1, null, null);
    map.zoomRangeAxes(0, 0.6, null, null);
    Path file = folder.resolve("matrix.svg");
    new SaveDialog(map).save(file);
    assertThat(Files.readString(file)).contains("width=\"170mm\"", ">e<").doesNotContain(">first<");
  }

  @Test
  void aFailureLeavesNothingBehind() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken.svg"));
    assertThatThrownBy(() -> dialog.save(taken)).isInstanceOf(IOException.class);
    type("Width in mm", "wide");
    assertThatThrownBy(() -> save("a.png")).hasMessage("Width in mm: 'wide' is not a number.");
    type("Width in mm", "1e9");
    assertThatThrownBy(() -> save("a.png")).hasMessageContaining("limit of 6,000 pixels");
    assertThat(folder.toFile().list()).containsExactly("taken.svg");
  }
}
