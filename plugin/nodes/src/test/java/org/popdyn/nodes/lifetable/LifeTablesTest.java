package org.popdyn.nodes.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables by age. */
class LifeTablesTest {
  private static final String TABLE = "x,lx,mx\n0,1,0\n1,0.5,2\n2,0.25,3\n3,0.0625,4";
  private static final double LAMBDA =
      Built.eulerLotka(new double[] {1, 0.5, 0.25, 0.0625}, new double[] {0, 2, 3, 4});

  @Test
  void afterBreedingTheMotherSurvivesAndBreedsAtHerNextAge() {
    Built built = Built.from(TABLE);
    assertThat(built.member().states()).containsExactly("age0", "age1", "age2", "age3");
    assertThat(built.rows())
        .isDeepEqualTo(
            new double[][] {{1, 1.5, 1, 0}, {0.5, 0, 0, 0}, {0, 0.5, 0, 0}, {0, 0, 0.25, 0}});
    assertThat(built.warnings()).isEmpty();
  }

  @Test
  void beforeBreedingTheOffspringSurvive() {
    Built built = Built.from(TABLE, "census=pre");
    assertThat(built.member().states()).containsExactly("age1", "age2", "age3");
    assertThat(built.rows()).isDeepEqualTo(new double[][] {{1, 1.5, 2}, {0.5, 0, 0}, {0, 0.25, 0}});
  }

  @Property(tries = 60, seed = "4")
  void lambdaSolvesEulerLotkaUnderEitherCensus(@ForAll long seed) {
    Random random = new Random(seed);
    int ages = 2 + random.nextInt(12);
    double[] lx = new double[ages];
    double[] mx = new double[ages];
    double daughters = 0.3 + 0.7 * random.nextDouble();
    StringBuilder table = new StringBuilder("age,lx,mx");
    for (int x = 0; x < ages; x++) {
      lx[x] = x == 0 ? 1 : lx[x - 1] * (0.05 + 0.95 * random.nextDouble());
      double both = x == 1 || (x > 1 && random.nextBoolean()) ? 6 * random.nextDouble() : 0;
      mx[x] = both * daughters;
      table.append("\n" + x + "," + 730 * lx[x] + "," + both);
    }
    for (String census : List.of("pre", "post")) {
      assertThat(
              Built.from(table.toString(), "census=" + census, "daughters=" + daughters).lambda())
          .isCloseTo(Built.eulerLotka(lx, mx), within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Age (years),l(x),m(x)\n0,1,-\n1,0.5,2\n2,0.25,3\n3,0.0625,4\n4,0,\n5,0,0",
        "age,nx,fecundity\n3,10,4\n2,40,3\n1,80,2\n0,160,0",
        "age,px,bx\n0,0.5,0\n1,0.5,2\n2,0.25,3\n3,NA,4",
        "age,qx,mx\n0-1,0.5,0\n1-2,0.5,2\n2-3,0.75,3\n3-4,1,4",
        "age_class,lx,mx\n1,0.5,2\n2,0.25,3\n3,0.0625,4",
        "x,Lx,lx,dx,mx,lxmx\n0,0.75,1,0.5,0,0\n1,0.4,0.5,0.25,2,1\n2,0.2,0.25,0.2,3,0.75\n3,0.03,0.0625,0.06,4,0.25",
        "stage,lx,mx\negg,1,0\nnymph,0.5,2\nadult,0.25,3\nold,0.0625,4",
        "stage,age,survival,mx\ncalf,0,0.5,0\nadult,1,0.5,2\nadult,2,0.25,3\nadult,3,0,4"
      })
  void otherFormsOfTheTableGiveTheSameLambda(String table) {
    assertThat(Built.from(table).lambda()).isCloseTo(LAMBDA, within(1e-12));
    assertThat(Built.from(table, "census=pre").lambda()).isCloseTo(LAMBDA, within(1e-12));
  }

  @Test
  void countsFromAgeOneNeedTheSurvivalOfNewborns() {
    String table = "age,nx,mx\n1,80,2\n2,40,3\n3,10,4";
    Built given = Built.from(table, "newborn-survival=0.5");
    assertThat(given.lambda()).isCloseTo(LAMBDA, within(1e-12));
    assertThat(given.warnings()).isEmpty();
    Built unknown = Built.from(table, "census=pre");
    assertThat(unknown.rows()[0]).containsExactly(2, 3, 4);
    assertThat(unknown.warnings()).singleElement().asString().contains("newborn-survival");
  }

  @Test
  void anOpenLastClassGoesOnForEver() {
    double[] lx = new double[200];
    double[] mx = new double[200];
    for (int x = 0; x < lx.length; x++) {
      lx[x] = x == 0 ? 1 : 0.5 * Math.pow(0.6, x - 1);
      mx[x] = x < 2 ? 0 : 2;
    }
    String rows = "age,lx,mx\n0,1,0\n1,0.5,0\n2%s,0.3,2";
    for (Built built :
        List.of(
            Built.from(rows.formatted("+")),
            Built.from(rows.formatted(""), "last=open", "census=pre"),
            Built.from("age,px,mx\n0,0.5,0\n1,0.6,0\n2,0.6,2"))) {
      assertThat(built.lambda()).isCloseTo(Built.eulerLotka(lx, mx), within(1e-12));
    }
    assertThat(Built.from("age,px,mx\n0,0.5,0\n1,0.6,0\n2,0.6,2", "last=closed").lambda())
        .isCloseTo(Math.sqrt(0.6), within(1e-12));
  }

  @Test
  void wideClassesAreOneStepUnlessTheStepIsGiven() {
    String table = "age,lx,mx\n0,1,0\n2,0.25,1\n4,0.04,3\n6,0,0";
    Built wide = Built.from(table);
    assertThat(wide.lambda())
        .isCloseTo(
            Built.eulerLotka(new double[] {1, 0.25, 0.04}, new double[] {0, 1, 3}), within(1e-12));
    assertThat(wide.warnings()).singleElement().asString().contains("2 apart");
    Built yearly = Built.from(table, "step=1");
    assertThat(yearly.member().states()).containsExactly("age0", "age1", "age2", "age3", "age4");
    double expected =
        Built.eulerLotka(new double[] {1, 0.5, 0.25, 0.1, 0.04}, new double[] {0, 0, 1, 1, 3});
    assertThat(yearly.lambda()).isCloseTo(expected, within(1e-12));
    assertThat(yearly.warnings()).singleElement().asString().contains("die in its first step");
    assertThat(Built.from(table, "step=1", "durations=stable").lambda())
        .isCloseTo(expected, within(1e-10));
  }

  @Test
  void survivalOverUnevenClassesIsSpreadOrTakenPerStep() {
    double expected = Built.eulerLotka(new double[] {1, 0.5, 0.4, 0.32}, new double[] {0, 1, 1, 5});
    String table = "age,survival,mx\n<1,0.5,0\n1-2,%s,1\n3,0,5";
    assertThat(Built.from(table.formatted(0.64)).lambda()).isCloseTo(expected, within(1e-12));
    assertThat(Built.from(table.formatted(0.8), "survival-span=step").lambda())
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void aTableMayBeginAtALaterAge() {
    assertThat(Built.from("age,lx,mx\n3,0.125,64", "census=pre").lambda())
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void cohortsMayEndAtDifferentAges() {
    Built built =
        Built.from("year,age,lx,mx\n1990,0,8,0\n1990,1,4,3\n1991,0,8,0\n1991,1,4,3\n1991,2,1,5");
    assertThat(built.member().parameters()).containsEntry("survival_age1", 0.0);
    assertThat(built.model().member("1991").parameters()).containsEntry("survival_age1", 0.25);
    assertThat(built.lambda()).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void doubtfulReadingsGetAWarning() {
    assertThat(Built.from(TABLE.replace("lx", "survival")).warnings())
        .singleElement()
        .asString()
        .contains("begins at 1 and never rises");
    assertThat(Built.from(TABLE, "census=entries").warnings())
        .singleElement()
        .asString()
        .contains("leaves out a survival");
    assertThat(Built.from(TABLE.replace("0,1,0", "0,0.9,0")).warnings())
        .singleElement()
        .asString()
        .contains("begins below 1");
    assertThat(
            Built.from(
                    "age,px,mx\n1,0.9,0.105\n2,0.8,0.22\n3,0.7,0.36\n4,0.5,0.7",
                    "newborn-survival=0.5")
                .warnings())
        .anyMatch(text -> text.contains("close to the death rate"));
  }

  @Test
  void impossibleLifeTablesAreRefused() {
    assertThatThrownBy(() -> Built.from(TABLE.replace("0.25", "0.6")))
        .hasMessageContaining("'lx' of age 2 (line 4) is '0.6'")
        .hasMessageContaining("cannot rise");
    assertThatThrownBy(() -> Built.from(TABLE.replace("0,1,0", "0,1,0.3")))
        .hasMessageContaining("move on before they can breed");
    assertThatThrownBy(() -> Built.from(TABLE + "\nTotal,1.8,9")).hasMessageContaining("no age");
    assertThatThrownBy(() -> Built.from(TABLE + "\n3,0.01,1")).hasMessageContaining("two rows");
    assertThatThrownBy(() -> Built.from(TABLE + "\n4.5,0.01,1"))
        .hasMessageContaining("not a whole number of steps");
    assertThatThrownBy(() -> Built.from(TABLE + "\n4,0,0", "last=open"))
        .hasMessageContaining("cannot be open");
    assertThatThrownBy(() -> Built.from(TABLE, "newborn-survival=0.5"))
        .hasMessageContaining("lists the newborns");
    assertThatThrownBy(() -> Built.from(TABLE + "\n1000000000,0.01,1"))
        .hasMessageContaining("2,000");
  }

  @Test
  void theLargestModelFitsInItsText() {
    StringBuilder table = new StringBuilder("age,lx,mx,count");
    double[] lx = new double[2000];
    double[] mx = new double[lx.length];
    for (int x = 0; x < lx.length; x++) {
      lx[x] = Math.exp(-1e-6 * x * x);
      mx[x] = Math.sqrt(x) / 7e3;
      table.append("\n" + x + "," + lx[x] + "," + mx[x] + ",1");
    }
    assertThat(Built.from(table.toString()).lambda())
        .isCloseTo(Built.eulerLotka(lx, mx), within(1e-11));
  }
}
