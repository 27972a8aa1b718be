package org.popdyn.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  @Provide
  Arbitrary<String> ids() {
    return Arbitraries.of(Samples.ids());
  }

  /** Short names of few letters, so that those saved and those at the input often overlap. */
  @Provide
  Arbitrary<List<String>> names() {
    Arbitrary<String> awkward =
        Arbitraries.strings()
            .withChars("ab \t\r\n,;=\"'<#\u00e9")
            .ofMaxLength(4)
            .map(middle -> "x" + middle + "y");
    return Arbitraries.oneOf(Arbitraries.of("a", "b", "1", "time", MarkupCheck.NAME), awkward)
        .list()
        .uniqueElements()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(seed = "2", tries = 150)
  void openingAndSavingChangesNothing(
      @ForAll("ids") String id,
      @ForAll("names") List<String> saved,
      @ForAll("names") List<String> present)
      throws Throwable {
    Map<String, String> values = Samples.values(id, saved);
    SwingThread.run(
        () ->
            assertThat(new OpenForm(id, Samples.inputs(id, present), values).save())
                .isEqualTo(values));
  }
}
