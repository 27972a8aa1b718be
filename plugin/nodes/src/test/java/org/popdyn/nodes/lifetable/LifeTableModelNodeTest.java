package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.port.Specs;

/** Tables by stage, with their seasons and years. */
class LifeTableModelNodeTest {
  private static final String USHER =
      "stage,survival,fertility\ncalf,0.5,0\nyearling,0.75,1\nadult,0.875,2";
  private static final String YEARS =
      """
      year,stage,survival,fertility,count
      2001,young,0.5,0,5
      2001,adult,0.8,0,10
      2002,young,0,0,5
      2002,adult,0.123456789,3,12
      2003,young,0.4,0,5
      2003,adult,0.7,2,10""";

  @Test
  void eachCensusGivesItsMatrix() {
    assertThat(Built.from(USHER).rows())
        .isDeepEqualTo(new double[][] {{0.5, 1.5, 1.75}, {0.5, 0, 0}, {0, 0.75, 0.875}});
    assertThat(Built.from(USHER, "census=pre", "daughters=0.5").rows())
        .isDeepEqualTo(new double[][] {{0.25, 0.5}, {0.75, 0.875}});
    assertThat(Built.from(USHER, "census=entries").rows())
        .isDeepEqualTo(new double[][] {{0, 1, 2}, {0.5, 0, 0}, {0, 0.75, 0.875}});
    assertThat(Built.from(USHER.replace("calf,0.5,0\n", ""), "newborn-survival=0.5").rows())
        .isDeepEqualTo(Built.from(USHER).rows());
  }

  @Test
  void growthAndShrinkageAreSharesOfTheSurvivors() {
    String table =
        "stage,survival,growth,shrinkage,fertility\nseed,0.5,0.25,,0\nsmall,0.5,0.5,0.25,0\nlarge,1,,0.25,8";
    assertThat(Built.from(table).rows())
        .isDeepEqualTo(new double[][] {{0.375, 2.125, 6}, {0.125, 0.125, 0.25}, {0, 0.25, 0.75}});
    assertThat(Built.from(table, "census=pre").rows())
        .isDeepEqualTo(new double[][] {{0.375, 0.125, 3}, {0.125, 0.125, 1.25}, {0, 0.25, 0.75}});
  }

  @Test
  void aTableWithStasisIsAFinishedMatrix() {
    Built built = Built.from("stage,P,G,F\nsmall,0.25,0.5,0\nlarge,0.75,,3");
    assertThat(built.rows()).isDeepEqualTo(new double[][] {{0.25, 3}, {0.5, 0.75}});
    assertThat(built.warnings()).isEmpty();
    assertThat(Built.from("stage,P,G,F\nsmall,0.6,0.5,0\nlarge,1,,3").warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("Survival out of 'small' sums to 1.1"),
            warning -> assertThat(warning).contains("Nobody in 'large' ever dies"));
  }

  @Property(tries = 60, seed = "6")
  void theCensusNeverChangesLambda(@ForAll long seed) {
    Random random = new Random(seed);
    int stages = 2 + random.nextInt(4);
    int seasons = 1 + random.nextInt(3);
    boolean stasis = random.nextBoolean();
    StringBuilder table = new StringBuilder("season,stage,growth,shrinkage,fertility,");
    table.append(stasis ? "stasis" : "survival");
    for (int season = 0; season < seasons; season++) {
      for (int stage = 0; stage < stages; stage++) {
        double growth = stage == stages - 1 ? 0 : (1 + random.nextInt(4)) / 4.0;
        double shrinkage = stage == 0 ? 0 : (1 - growth) * random.nextInt(3) / 2;
        double fertility = stage == stages - 1 || (stage > 0 && random.nextBoolean()) ? 1.5 : 0;
        double survival = stasis ? 0.9 * (1 - growth - shrinkage) : 0.1 + 0.9 * random.nextDouble();
        table.append(
            "\nq%d,s%d,%s,%s,%s,%s"
                .formatted(season, stage, growth, shrinkage, fertility, survival));
      }
    }
    assertThat(Built.from(table.toString(), "census=pre").lambda())
        .isCloseTo(Built.from(table.toString(), "census=post").lambda(), within(1e-11));
  }

  @Test
  void stagesThatLeadOnlyToEachOtherAndNeverDieGetAWarning() {
    String table =
        "stage,survival,growth,shrinkage,fertility\ns,0.3,1,0,0\nm,1,0.5,0,1\nl,1,0,0.2,3";
    assertThat(Built.from(table).warnings())
        .singleElement()
        .asString()
        .contains("Nobody in 'm', 'l' ever dies");
    assertThat(Built.from(table.replace("0.5,0,1", "0.5,0.1,1")).warnings()).isEmpty();
    assertThat(Built.from("stage,P,G,shrinkage,F\nm,0.7,0.3,0,0\nl,0.9,0,0.1,2").warnings())
        .singleElement()
        .asString()
        .contains("Nobody in 'm', 'l' ever dies");
  }

  @Test
  void theMultipliersScaleEveryRate() {
    Built built = Built.from(USHER);
    assertThat(built.with("survival", 0.5).lambda()).isCloseTo(built.lambda() / 2, within(1e-12));
    assertThat(built.with("fertility", 2).rows()[0]).containsExactly(1, 3, 3.5);
    assertThatThrownBy(() -> built.with("survival", 1.2))
        .hasMessageContaining("survival_adult is 0.875");
    assertThatThrownBy(() -> built.with("fertility_adult", -1))
        .hasMessageContaining("cannot be negative");
  }

  @Test
  void yearsDifferOnlyInTheValuesOfTheirParameters() {
    Built built = Built.from(YEARS, "role=environments");
    assertThat(built.model().role()).isEqualTo(Role.ENVIRONMENTS);
    assertThat(built.model().memberNames()).containsExactly("2001", "2002", "2003");
    EquationMember second = (EquationMember) built.model().member("2002");
    assertThat(second.parameters())
        .containsAllEntriesOf(
            Map.of("survival_young", 0.0, "fertility_adult", 3.0, "count_adult", 12.0));
    assertThat(built.member().withParameters(second.parameters()).text()).isEqualTo(second.text());
    assertThat(built.warnings()).singleElement().asString().contains("next year's survival");
  }

  @ParameterizedTest
  @CsvSource({
    "'2001,young,0.5', '2001,young,NA', is missing",
    "'2001,young,0.5', '2001,young,1.5', at most 1",
    "'2001,young', '2001,yuong', Did you mean 'young'?"
  })
  void aBadYearCostsOnlyItselfInABatch(String good, String bad, String problem) {
    String table = YEARS.replace(good, bad);
    Built built = Built.from(table).with("survival", 0.5);
    List<LifeCycle> years = LifeCycles.of(built.model());
    assertThat(years).extracting(LifeCycle::name).containsExactly("2002", "2003", "2001");
    assertThat(years.get(1).matrix().rate(1, 1)).isEqualTo(0.35);
    assertThat(years.get(2).problem()).contains(problem);
    assertThat(built.warnings()).hasSize(2).last().asString().startsWith("In '2001': ");
    assertThat(ModelFile.read(ModelFile.write(built.model()))).isEqualTo(built.model());
    assertThatThrownBy(() -> Built.from(table, "role=environments")).hasMessageContaining(problem);
  }

  @Test
  void anyStageNameStaysAName() {
    List<String> names =
        List.of(
            "<5 cm",
            ">5 cm",
            "survival",
            "s_survival",
            "t",
            "a`b # c",
            "1",
            "max",
            "if",
            "pi",
            "density");
    StringBuilder table = new StringBuilder("stage,survival,fertility,duration");
    StringBuilder plain = new StringBuilder(table);
    for (int i = 0; i < names.size(); i++) {
      table.append("\n" + names.get(i) + ",0.8,1,2");
      plain.append("\nq" + i + ",0.8,1,2");
    }
    Built built = Built.from(table.toString(), "density=ricker", "strength=0.01");
    assertThat(built.member().states()).isEqualTo(names);
    assertThat(built.member().parameters().keySet()).allMatch(name -> name.matches("\\w+"));
    assertThat(built.project(5).last("total"))
        .isEqualTo(
            Built.from(plain.toString(), "density=ricker", "strength=0.01")
                .project(5)
                .last("total"));
  }

  @Test
  void countsAreTheStart() {
    String table =
        "stage,survival,fertility,duration,N\negg,0.5,0,1,7\nyoung,0.5,0,2,6\nadult,0.8,3,,";
    Built built = Built.from(table, "durations=ages", "census=pre");
    assertThat(built.project(0).rows()).containsExactly(List.of("0", "3", "3", "0", "6"));
    assertThat(built.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("nobody in 'egg'"),
            warning -> assertThat(warning).contains("no starting count for 'adult'"));
  }

  @Test
  void theStagesCanBePutInOrder() {
    String sorted = "stage,survival,fertility\nadult,0.875,2\ncalf,0.5,0\nyearling,0.75,1";
    assertThatThrownBy(() -> Built.from(sorted)).hasMessageContaining("read as the newborns");
    assertThat(Built.from(sorted, "stages=calf, yearling, adult").rows())
        .isDeepEqualTo(Built.from(USHER).rows());
  }

  @Test
  void yearsThatListTheStagesInAnotherOrderAreMatchedByName() {
    Built built =
        Built.from(YEARS.replace("count", "count\n2000,adult,0.6,1,1\n2000,young,0.3,0,1"));
    assertThat(built.rows()).isDeepEqualTo(new double[][] {{0.3, 0.6}, {0.3, 0.6}});
    assertThat(built.warnings()).hasSize(2).first().asString().contains("is 'young', 'adult'");
  }

  @Test
  void aColumnThatIsNotReadGetsAWarning() {
    assertThat(
            Built.from("stage,survival,fertility,duratoin\nyoung,0.5,0,3\nadult,0.5,2,").warnings())
        .singleElement()
        .asString()
        .contains("Nothing is read from 'duratoin'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stage,survival,fertility|no rows",
        "stage,survival;a,0.5|Fertility column: Choose",
        "stage,fertility;a,0|Survival column: Choose",
        "survival,fertility;0.5,0|Stage column: Choose",
        "stage,survival,fertility;a,50,0;b,70,2|'survival' of 'a' (line 2) is '50'",
        "stage,survival,fertility;a,0.5,0;b,0.7,-2|must be 0 or more",
        "stage,survival,fertility;a,0.5,0;b,0.7,many|not a number",
        "stage,survival,fertility;a,0.5,0;b,,2|'survival' of 'b' (line 3) is missing",
        "stage,survival,fertility;a,0.5,0;,0.7,2|'stage' is missing in line 3",
        "stage,survival,fertility;a,0.5,0;total,0.7,2|cannot be named 'total'",
        "stage,survival,fertility;a,0.2,0;b,0.7,2;Sum,0.9,2|looks like a summary",
        "stage,survival,growth,fertility;a,0.5,0.5,0;b,0.7,0.1,2|no later stage",
        "stage,survival,growth,duration,fertility;a,0.5,0.5,2,0;b,0.7,,,2|one or the other",
        "stage,survival,growth,shrinkage,mx;a,1,1,0,0;b,1,0.7,0.4,0;c,0,0,0,1|more than all",
        "stage,survival,stasis,growth,fertility;a,0.5,0.5,0.5,0|both stasis and survival",
        "age,survival,duration,fertility;0,0.5,2,0;1,0.7,,2|only names",
        "season,stage,survival,mx;wet,a,0.5,0;wet,b,0.5,1;dry,a,0.5,0|no row for 'b' in 'dry'"
      })
  void badTablesAreRefusedInTheUsersWords(String table, String message) {
    assertThatThrownBy(() -> Built.from(table.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nothingIsForetoldSoThatLaterNodesTakeAnyParameter() {
    assertThat(Built.prepare(USHER).configure()).isEqualTo(Specs.NONE);
    assertThatThrownBy(() -> Built.prepare(USHER, "growth-column=g").configure())
        .hasMessageContaining("no column 'g'");
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(() -> Built.prepare(USHER).cancelled().run())
        .isInstanceOf(CancelledException.class);
  }
}
