package org.popdyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeCycleCommandTest {
  @TempDir Path folder;

  private String picture(String input, String options) throws IOException {
    assertThat(Outcome.of(folder, input, "plot-life-cycle --image a.svg " + options).status())
        .isZero();
    return Files.readString(folder.resolve("a.svg"));
  }

  @Test
  void theNumberOfStagesReachesAPublishedModelFromAnyNode() throws IOException {
    assertThat(Outcome.of(folder, "", "project --model usher-two-adult --set n=5,c=3").result())
        .startsWith("time,M0,M1,M2,M3,M4,total");
    assertThat(picture("", "--model usher-fecundity --set n=4 --set s=0.375"))
        .contains(">M3<", ">0.375<")
        .doesNotContain(">M4<");
    assertThat(Outcome.of(folder, "", "project --model allee-leslie-2 --set n=3").messages())
        .contains("has no option 'n'");
  }

  @Test
  void aTableDoesInsteadOfAModelButOneIsNeeded() throws IOException {
    assertThat(picture("from,to,rate\negg,hen,0.125", "--data -")).contains(">hen<", ">0.125<");
    Outcome neither = Outcome.of(folder, "", "plot-life-cycle --image b.png");
    assertThat(neither.status()).isEqualTo(2);
    assertThat(neither.messages()).contains("Give a model");
  }
}
