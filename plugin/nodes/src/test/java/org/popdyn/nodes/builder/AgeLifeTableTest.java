package org.popdyn.nodes.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.popdyn.nodes.builder.AgeModels.demography;
import static org.popdyn.nodes.builder.AgeModels.model;
import static org.popdyn.nodes.builder.AgeModels.node;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.age.linear.AgeProfile;
import org.popdyn.engine.age.linear.Demography;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.Simulation;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.solve.SolveAgeNode;

class AgeLifeTableTest {
  private static final String COHORT = "age,lx,mx;0,1000,0;1,400,1;2,300,2;3,100,3;4,0,0";

  @Property(seed = "5", tries = 40)
  void anyTableKeepsItsSurvivorshipAndR0(
      @ForAll @Size(min = 1, max = 7) List<@IntRange(max = 999) Integer> digits,
      @ForAll boolean linear) {
    StringBuilder table = new StringBuilder("age,lx,mx");
    double[] ages = new double[digits.size()];
    double[] alive = new double[digits.size()];
    double age = 0;
    double lx = 1;
    double offspring = 0;
    for (int i = 0; i < ages.length; i++) {
      int own = digits.get(i);
      int mx = own % 5;
      table.append(';').append(age).append(',').append(lx).append(',').append(mx);
      ages[i] = age;
      alive[i] = lx;
      offspring += lx * mx;
      age += 0.25 * (1 + own / 10 % 10);
      lx *= 1 - 0.1 * (own / 100);
    }
    Demography found =
        demography(
            model(
                "init:formula;interpolation:" + (linear ? "linear" : "constant"),
                table + ";" + age + ",0,0"));
    assertThat(found.lastAge()).isEqualTo(age);
    assertThat(found.netReproductiveRate().value()).isCloseTo(offspring, within(1e-8));
    AgeProfile profile = new AgeProfile(found, ages);
    for (int i = 0; i < ages.length; i++) {
      assertThat(profile.survivorship(i).value()).isCloseTo(alive[i], within(1e-10));
    }
  }

  @Test
  void eachClassKeepsItsOwnOffspring() {
    double[] expected = {0.4, 0.6, 0.3};
    for (int age = 1; age <= 3; age++) {
      Model model = model("init:formula;fertile-from:" + age + ";fertile-to:" + (age + 1), COHORT);
      assertThat(demography(model).netReproductiveRate().value())
          .isCloseTo(expected[age - 1], within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({"constant, 0.632455532034", "linear, 0.7"})
  void aSolvedPopulationAtRestHasTheShapeOfTheTable(String interpolation, double atOneHalf) {
    Model model =
        model(
            "density:logistic;total:1000;density-on:mortality;interpolation:"
                + interpolation
                + ";daughters:0.77",
            COHORT);
    double[] density =
        Simulation.with(new SolveAgeNode(), "times:2 ages:0,0.5,1,2,3,3.5 tolerance:1e-8")
            .input(model)
            .run()
            .outputTable("density")
            .numbers("n");
    double r = model.typical().parameters().get("deaths_at_K");
    double[] ages = {0, 0.5, 1, 2, 3, 3.5};
    double[] alive = {1, atOneHalf, 0.4, 0.3, 0.1, 0.05};
    for (int i = 0; i < ages.length; i++) {
      assertThat(density[i] / density[0] * Math.exp(r * ages[i])).isCloseTo(alive[i], within(1e-7));
    }
  }

  /** The life expectancies and R0 are closed forms, with log 2 as the usual death rate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      age,px,mx;0,0.5,0;1,0.5,2 | | 1.442695040889 | 2 |
      age,qx,mx;1+,0.5,2;0,0.5,0 | daughters:0.5 | 1.442695040889 | 1 |
      age,px,mx;0,0.5,0;1,0.5,2 | last:closed | 1.082021280667 | 1 |
      age,Survival (%),birth_rate;0-0,50,0;1-1,50,2 | | 1.082021280667 | 0.721347520444 |
      age (years),annual_survival,births per month;0-4,0.5,1;5+,0.5,1 | | 1.442695040889 | 17.312340490668 |
      age (months),annual_survival,fertility rate per year;0-4,0.5,1;5+,0.5,1 | | 17.312340490668 | 1.442695040889 |
      from,to,death,fertility;0,2,0.5,4;2,Inf,0.5,4 | fertility-is:survivor | 2 | 4 |
      from,to,hazard,mx;0,2,0,4 | fertility-is:rate | 2 | 8 |
      age,dx,mx;0,50,0;1,50,3 | interpolation:linear | 1 | 1.5 |
      age,lx,mx;0,1,0;1,0.5,3 | interpolation:linear | 1 | 1.5 | all die by age 2
      age,lx,mx;0,1,0;1+,0.5,2 | | 1.442695040889 | 2 | death rate of the class before
      age,px,mx;0,0.5,0;1,0.5,2;2+,0.5,2 | interpolation:linear | 1.485673760222 | 2 |
      age,lx,mx;1,0.5,3;2,0,0 | interpolation:linear | 1 | 1.5 |
      age,px,mx;1,0,3;2,0.5,9 | | 1.5 | 3 | nobody reaches age 2
      age,lx,mx;0,1,0;2,0.5,3;4,0,- | interpolation:linear | 2 | 1.5 | offspring of a whole class
      age,n,px,mx;0,1,0.5,0;1,1,0.5,2 | | 1.442695040889 | 2 | Nothing is read from 'n'
      age,px;0,0.5;1,0.5 | birth:2 | 1.442695040889 | 2.885390081778 |
      age,px,mx;0,0.5,0;1,0.5,2 | last-age:2 | 1.082021280667 | 1 |
      age,px,mx;0,0.5,0;1,0.5,2 | death:3 | 1.442695040889 | 2 | takes the place of 'Death rate'
      """)
  void tablesAreReadAsStated(
      String table, String settings, double life, double offspring, String warning) {
    TestRun run = node(settings, table, null).run();
    Demography found = demography(run.outputModel());
    assertThat(found.lifeExpectancy().value()).isCloseTo(life, within(1e-9));
    assertThat(found.netReproductiveRate().value()).isCloseTo(offspring, within(1e-9));
    if (warning == null) {
      assertThat(run.warnings()).isEmpty();
    } else {
      assertThat(run.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      age,survival;0-4,0.8;5-9,0.9 | birth:1;survival-column:survival | birth:1 | head it 'annual_survival'
      age,lx,mx;0,0.8,0;1,0.6,2;2,0,0 | lx-column:lx | | begins below 1
      age,Lx,mx;0,880,0;1,600,2;2,0,0 | lx-column:Lx | | the time lived in the class
      age,survival,mx;0,1,0;1,0.6,2;2,0.2,2 | survival-column:survival | | begins at 1 and never rises
      age,lx,mx;0,1,0;1,0.9,500;2,0,0 | fertility-column:mx | | can expect 450 offspring
      age,px,mx;0,0.5,0;1+,0,2 | last:closed | | rather than for ever
      """)
  void aDoubtIsRaisedUntilItIsSettled(String table, String settled, String plain, String warning) {
    assertThat(node(plain, table, null).run().warnings())
        .singleElement()
        .asString()
        .contains(warning);
    assertThat(node(settled, table, null).run().warnings()).isEmpty();
  }

  @Test
  void aGuessedWidthOfTheLastCountIsStated() {
    assertThat(node(null, null, "age,count;0,5;1,5;5,5").run().warnings())
        .singleElement()
        .asString()
        .contains("the ages 5 to 9");
    assertThat(node(null, null, "age,count;0,5;1,5;5-9,5").run().warnings()).isEmpty();
    assertThat(node(null, null, "age,count;0,5;5,5;10,5").run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      age,lx,mx;0,1,0;1,0.5,1;2,0.6,1 | | 'lx' in line 4, at age 2, is '0.6', which is more than
      age,lx,mx;0,1,0;1,0.5,-1 | | 'mx' in line 3, at age 1, is '-1', but it cannot be negative
      age,hazard,mx;0,-1,0;1,0.5,1 | | 'hazard' in line 2, at age 0, is '-1'
      age,px,mx;0,,0;1,0.5,1 | | 'px' in line 2, at age 0, is missing
      age,qx,mx;0,1.2,0;1,0.5,1 | | a chance cannot be above 1
      age,px,mx;0-5,0.5,0;3-8,0.5,1 | | is '0-5', but the next class begins at 3. Mend the ages so that the classes do not overlap
      age,px,mx;0-2,0.5,0;5-8,0.5,1 | | Add a row for the ages between them
      age,px,mx;0-1,0.5,0;1-2,0.5,1;3-4,0.5,1 | | 'age' in line 3 is '1-2', but the next class begins at 3
      from,to,px,mx;0,1,0.5,0;2,3,0.5,1 | | the next class begins at 2
      from,to,px,mx;0,1,0.5,0;1,1,0.5,1 | | must end after it begins
      age,px,mx;0,0.5,0;0,0.5,1 | | overlaps that in line 2
      age,px,mx;0+,0.5,0;1,0.5,1 | | Only the last can be open
      age,px,mx;young,0.5,0 | | which is no age
      age,px,mx;0,0.5,0;1+,1,1 | | the table gives no deaths for it
      age,lx,mx;0,0,0 | | nobody to follow
      age,deaths,mx;0,0.2,0;1,0.1,1 | | neither whole numbers nor shares
      age,mortality rate,mx;0,0.2,0 | | 'mortality rate' could be the chance to die in an age class, or deaths per head
      age,size,mx;0,0.2,0 | | Choose the column with the survivorship
      from,to,px,mx;0,4,0.5,0;5,9,0.5,1 | | 'to' is the first age that is no longer in a class
      age,lx,mx;0,100,0.105;1,90,0.118;2,80,0.134;3,70,0.154;4,60,0.3;5,1,0.5;6+,1,0.7 | last:closed | human life tables
      age,px,mx per 1000;0,0.2,0 | | 'per 1000' is not understood
      age,px;0,0.5 | | no column of fertility
      age,qx,mx;0,0.1,0.105;1,0.01,0.01;2,0.02,0.02;3,0.3,0.35 | | human life tables
      age,lx,mx;0,1,1;1,0,0 | last:open | It cannot be open
      age,lx,mx;0,1,1;1,0,0 | last-age:3 | nobody lives beyond age 1
      age,lx,mx;0,1,1;1,0,0 | fertile-to:2 | The window ends at age 2, but nobody lives beyond age 1
      age,px,births per year;0,0.5,1 | fertility-is:entrant | by its heading a rate per year
      age (months),px,mx;0,0.5,1 | start:2020-01-01 | the ages are in months
      """)
  void faultsNameTheRowAndTheAge(String table, String settings, String message) {
    assertThatThrownBy(() -> node(settings, table, null).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
