package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as people save them give the results of clean ones. A slash ends a line. */
class SavedTablesTest {
  private static final String MATRIX = "stage,egg,adult/egg,0,2.5/adult,0.25,0.5";
  private static final Map<String, String> FILES =
      Map.of(
          "m.csv", MATRIX,
          "two.csv", "matrix,from,to,A/good,all,all,1.8/bad,all,all,0.5",
          "map.pop", "param r = 0.5, K = 10/next N = N * exp(r * (1 - N * K^-1))/init N = 1",
          "prey.pop", "param p = 0.1/next N = N - p * P/next P = P/init N = 9, P = 1",
          "rain.pop", "calendar years/start 2020/input rain/N' = rain - N(t - 0.1)/init N = 1");

  private static final String RISK = " --steps 3 --runs 20 --seed 1 --threshold 1";

  /** A command for each kind of table, and a clean table. */
  private static final String[][] KINDS = {
    {
      "matrix-model --data -",
      "stage,b\u00e9b\u00e9,small adult/b\u00e9b\u00e9,0,2.5/small adult,0.25,0.5"
    },
    {"matrix-model --data -", "age,1,2/1,0,2.5/2,0.25,0.5"},
    {"matrix-model --data -", "matrix,from,to,A/wet,y,a,0.25/wet,a,y,2/dry,y,a,0.75/dry,a,y,1"},
    {"matrix-model --data -", "matrix,stage,y,a/wet,y,0,2/wet,a,0.25,0/dry,y,0,1.5/dry,a,0.75,0"},
    {"life-table-model --data -", "age,survival,fertility/0,0.25,0/1,0.5,1.5/2,0,3"},
    {
      "census-model --data -",
      "stage,fate,offspring/small,large,0/small,dead,0/large,large,1.5/large,dead,2"
    },
    {
      "count-viability --data - --threshold 2",
      "year,count/2001,10.5/2002,12/2003,9/2004,14/2005,11"
    },
    {
      "set-parameters --model rain.pop --series -",
      "date,rain/2019-01-01,1.5/2020-01-01,-0.5/2021-01-01,3"
    },
    {"set-parameters --model rain.pop --history -", "time,N/2019,1.5/2020,1"},
    {"set-parameters --model map.pop --values -", "parameter,value/r,0.75/K,20"},
    {"set-parameters --model m.csv --state -", "egg,adult/10.5,3"},
    {
      "manage --model map.pop --actions -",
      "action,timing,size,from/harvest,once,0.25,2/release,once,5,3"
    },
    {"fit --model map.pop --estimate r --data -", "time,N/1,1.7/2,2.6/3,4.1/4,5.5"},
    {"sweep --model map.pop --scenarios -", "scenario,r,K/low,0.25,10/high,0.75,20"},
    {"stability --model map.pop --guesses -", "N,note/9.5,near K/0.5,low"},
    {"viability --model map.pop --noise -" + RISK, "parameter,distribution,sd/r,normal,0.25"},
    {
      "viability --model two.csv --initial 9 --environments -" + RISK,
      "matrix,weight/good,0.25/bad,0.75"
    },
  };

  private static final Map<String[], String> CLEAN = new HashMap<>();
  private static Path folder;

  @BeforeAll
  static void write(@TempDir Path scratch) throws IOException {
    folder = scratch;
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().replace('/', '\n'));
    }
  }

  /** A backslash stands for a slash. */
  private static Outcome run(String command, String table) {
    return Outcome.of(
        folder, table.replace('/', '\n').replace('\\', '/'), command.replace("RISK", RISK.strip()));
  }

  private static String clean(String command, String table) {
    Outcome outcome = run(command, table);
    assertThat(outcome.status()).as(outcome.messages()).isZero();
    return outcome.out();
  }

  @Test
  void anyDressingOfACleanTableGivesTheCleanResult() {
    SoftAssertions each = new SoftAssertions();
    for (int seed = 0; seed < Integer.getInteger("popdyn.dressings", 10) * KINDS.length; seed++) {
      String[] kind = KINDS[seed % KINDS.length];
      byte[] saved = new Dressing(seed * 7919L).of(kind[1].replace('/', '\n'));
      Outcome outcome = Outcome.of(folder, saved, kind[0]);
      each.assertThat(outcome.out())
          .as(
              "%s%n%s%n%s",
              kind[0],
              new String(saved, UTF_8).replace("\0", "").replace('\r', '/'),
              outcome.messages())
          .isEqualTo(CLEAN.computeIfAbsent(kind, unused -> clean(kind[0], kind[1])));
    }
    each.assertAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Stage,egg,adult/ADULT,25%,.5/Egg,\u2013,2.5 |
          stage,egg,adult/egg,\u2212,2.5/adult,0.25,0.5 |
          stage,egg,adult/egg,,2.5/adult,0.25,0.5 | is empty and was read as 0
          egg,adult/-,2.5/0.25,0.5 |
          egg,adult/egg,0,2.5/adult,0.25,0.5 |
          "egg" "adult"/"egg" 0 2.5/"adult" 0.25 0.5 |
          "","stage","egg","adult"/"1","egg",0,2.5/"2","adult",0.25,0.5 |
          egg,0,2.5/adult,0.25,0.5 | has no line of stage names
          stage,egg,adult/,(per year),-/egg,0,2.5/adult,0.25,0.5 | line 2 is taken to hold units
          stage,egg,adult,Notes/egg,0,2.5,wet/adult,0.25,0.5, |
          stage,egg,adult,,/egg,0,2.5,,see 2019/adult,0.25,0.5,guess, |
          ,From stage,/To,egg,adult/egg,0,2.5/adult,0.25,0.5 | line 2 is taken as the top
          ,To stage,/,egg,adult/egg,0,0.25/adult,2.5,0.5 | line 2 is taken as the top
          ,,To,/,Stage,egg,adult/,egg,0,0.25/,adult,2.5,0.5 | line 2 is taken as the top
          Site:,North,/Year:,2024,/,,/stage,egg,adult/egg,0,2.5/adult,0.25,0.5 | line 4 is taken as the top
          stage,egg,adult/egg,0,2.5/adult,0.25,0.5/Total,0.25,3 | 'Total' (line 4) is taken for a summary
          stage,egg,adult/egg,0,2.5/adult,0.25,0.5//Smith et al., 1987 | is taken for a note
          From,To,a/egg,Adult,0.25/adult,EGG,2.5/adult,adult,0.5 | read as one
          from,to,A/egg,adult,0.25/from,to,A/adult,egg,2.5/adult,adult,0.5 |
          """)
  void aMatrixIsTheSameHoweverItIsWritten(String table, String warning) {
    Outcome outcome = run("matrix-model --data -", table);
    assertThat(outcome.out())
        .as(outcome.messages())
        .isEqualTo(clean("matrix-model --data -", MATRIX));
    assertThat(outcome.messages()).contains(warning == null ? "" : warning);
    assertThat(outcome.messages().isEmpty()).as(outcome.messages()).isEqualTo(warning == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          matrix-model --data - | 1,2/0,2.5/0.25,0.5 | 0,2.5/0.25,0.5
          matrix-model --data - | 1,2/0,2.5/0.25,0.5 | Turtles;/;2,5/0,25;0,5
          matrix-model --data - | 1,2/0,2.5/0.25,0.5 | 0    2.5/0.25 0.5
          matrix-model --data - | 1,2/0,2.5/0.25,0.5 | ,1,2/2,0.25,0.5/1,0,2.5
          matrix-model --data - | 1,2/0,2.5/0.25,0.5 | size,1,2/2,0.25,0.5/1,0,2.5
          matrix-model --data - | y,a/0,1234.5/0.25,0 | y;a/0;1.234,5/0,25;0
          matrix-model --data - | y,a/0,1234/0.25,0 | y,a/0,"1,234"/0.25,0
          matrix-model --data - | y,a/0,1234/0.25,0 | y;a/0;1\u202f234/0,25;0
          matrix-model --data - --decimal comma | y,a/0,1234/1,0 | y;a/0;1.234/1;0
          matrix-model --data - --parents ADULT | y,ADULT/0.5,2/0.25,0 | y,ADULT/50%,2/0.25,0
          life-table-model --data - | age,survival,fertility/0,0.25,0/1,0,3 | Age,Survival (%),Fertility/0,25%,0/1,0%,3
          set-parameters --model m.csv --state - | stage,count/egg,10/adult,3 | Stage,Count/EGG,10/Adult,3/Total,13
          set-parameters --model m.csv --state - | egg,adult/10,3 | Egg,ADULT/10,3
          set-parameters --model map.pop --values - | parameter,value/K,20 | "","parameter","value"/"1","k",20
          set-parameters --model rain.pop --series - | date,rain/2019-01-13,1/2021-02-01,3 | Date,Rain/13\\01\\2019,1/01\\02\\2021,3
          set-parameters --model rain.pop --series - | date,rain/2019-01-13,1/2021-02-01,3 | date,rain/1\\13\\2019,1/2\\1\\2021,3
          set-parameters --model rain.pop --series - | date,rain/2019-03-01,1/2021-02-01,3 | date;rain/01.03.2019;1/01.02.2021;3
          set-parameters --model rain.pop --series - | date,rain/2019-03-01,1/2021-02-01,3 | date;rain/1. M\u00e4rz 2019;1/Monday, February 1st, 2021;3
          sweep --model map.pop --scenarios - | scenario,r/a,0.5/b,1 | Scenario,R/a,0.5/b,1/Total,1.5
          sweep --model map.pop --scenarios - | r/0.5/1.5 | r/0,5/1,5
          sweep --model map.pop --scenarios - | scenario,r,K/a,x0.5,/b,0.25,/c,1, | scenario,r,K//a,x0.5,/b,0.25,/c,1,
          matrix-model --data - | y,a/0,0.0015/0.25,0 | y;a/0;1,5 \u00d7 10\u207b\u00b3/0,25;\uff0d
          nesting-model --classes - | from,to,death,fertility/0,10,0.2,0/10,,0.1,0.8 | from,to,death,fertility/years,years,per year,-/0,10,0.2,0/10,,0.1,0.8
          matrix-model --data - | stage,1/1,0.9 | age,1/1,0.9
          matrix-model --data - | y,a/0,0/0.25,0.5 | y,a/-,-/0.25,0.5
          matrix-model --data - | stage,all/all,1.5 | ,all/all,1.5
          set-parameters --model m.csv --state - | stage,count/egg,10/adult,3 | "x"/"egg" 10/"adult" 3
          age-model --data - | age,survival,fertility/0,0.25,0/1,0.5,3/2,0,1 | Deer/AGE;Survival;Fertility/0;25%;-/1;0,5;3/2;0;1
          sweep --model map.pop --scenarios - | scenario,r/a,x1.5 | scenario;r/a;x1,5//invented
          sensitivity --model map.pop --time 3 --ranges - | parameter,lower,upper/r,0.25,1 | Parameter,Min,Max/R,25%,1
          manage --model m.csv --actions - | action,state,timing,size,from/harvest,adult,once,0.1,1 | Action,State,Timing,Size,From/Harvest,Adult,Once,10%,1
          viability --model two.csv --initial 9 --environments - RISK | from,good,bad/good,0.5,0.5/bad,1,0 | From,Good,Bad/GOOD,50%,50%/Bad,1,0
          viability --model m.csv --initial 9,9 --year 1 --catastrophes - RISK | probability,target,multiply/0.5,adult,0.1 | Probability,Target,Multiply/50%,Adult,0.1
          count-viability --data - --threshold 2 | year,count/1,10/2,12/3,9/4,14 | Counts, at the lake/year,count/1,10/2,12/3,9/4,14/Mean,11
          """)
  void soIsAnyOtherTable(String command, String clean, String saved) {
    Outcome outcome = run(command, saved);
    assertThat(outcome.out()).as(outcome.messages()).isEqualTo(clean(command, clean));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          life-table-model --data - | stage,survival,fertility/y,0.25,0/a,0.75,3/Mean,0.5,1.5 | 'Mean' (line 4) is the mean of the rows above
          count-viability --data - --threshold 1 | year;count/1;1,250/2;980/3;1,100/4;870 | If it separates thousands, add --decimal point
          count-viability --data - --threshold 1 | year\tcount/1\t1.250/2\t980/3\t1.100/4\t870 | If it separates thousands, add --decimal comma
          sweep --model map.pop --scenarios - | scenario,r,init_N/a,0.5,0/Total,2,0 | is not the sum
          """)
  void whatMayBeMisreadIsPointedOut(String command, String table, String warning) {
    assertThat(run(command, table).messages()).contains(warning);
  }

  @Test
  void aCensusKeepsItsFirstRowThoughOtherStagesAreNumbers() {
    String rows = "/1,2,0/2,2,1/seed,1,0/2,dead,2";
    Outcome outcome = run("census-model --data -", "stage,fate,offspring/seed,dead," + rows);
    assertThat(outcome.out()).contains("@U 1 2 0.5");
  }

  @Test
  void theNumbersOfTheRowsAreDrawnAsTimeOnlyIfThereIsNoOther() throws IOException {
    assertThat(picture(",N,P/0,5,2/1,3,1/2,4,7")).isEqualTo(picture("t,N,P/0,5,2/1,3,1/2,4,7"));
    assertThat(picture(",Year,N/1,2001,5/2,2003,3")).isEqualTo(picture("Year,N/2001,5/2003,3"));
  }

  private static String picture(String table) throws IOException {
    clean("plot-series --data - --x-label when --image lines.svg", table);
    return Files.readString(folder.resolve("lines.svg"));
  }

  @Test
  void optionsMayHaveOtherSpellings() {
    Outcome outcome = run("project --model m.csv --steps 2 --initial Adult=3", "");
    assertThat(outcome.out())
        .isEqualTo(clean("project --model m.csv --steps 2 --initial adult=3", ""));
    assertThat(outcome.messages()).contains("'Adult' is read as 'adult'");
    assertThat(clean("viability --model map.pop --normal R=0.1" + RISK, ""))
        .isEqualTo(clean("viability --model map.pop --normal r=0.1" + RISK, ""));
    assertThat(clean("matrix-model --data - --parents ADULT", MATRIX))
        .isEqualTo(clean("matrix-model --data - --parents adult", MATRIX));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sweep --model map.pop --scenarios - | scenario,r/low,0.25/high,0.75/mean,0.5 | mean,0.5
          sweep --model map.pop --scenarios - | scenario,r/low,0.25/as it is now, | as it is now,0.5
          sweep --model map.pop --scenarios - | scenario,r/low,0.25/high,0.5/Total,2 | Total,2
          sweep --model map.pop --scenarios - | scenario,r/1,0.25/2,0.75/mean,0.5 | mean,0.5
          sweep --model map.pop --scenarios - | scenario,r/low,0.25/total, | total,0.5
          sweep --model map.pop --scenarios - | scenario,r/base,/1,0.25/2,0.75 | base,0.5
          matrix-model --data - | matrix,from,to,A/2001,y,y,0.5/2002,y,y,0.3/mean,y,y,0.4 | @matrix "mean"
          matrix-model --data - --matrix-column year | year,from,to,A/2001,y,y,0.5/2002,y,y,0.3/mean,y,y,0.4 | @matrix "mean"
          matrix-model --data - | matrix,from,to,A/sink: a,y,y,0.5/source: b,y,y,1.5 | @A 1 1 1.5
          matrix-model --data - | from,to,A/1,2,0.5/2,max,0.3/max,1,4 | @A 3 1 4
          matrix-model --data - | from,to,A/egg,Total,0.5/Total,egg,0.5 | @A 2 1 0.5
          matrix-model --data - | stage,1,2,max/1,0,0,4/2,0.5,0,0/max,0,0.3,0.5 | @A 3 3 0.5
          matrix-model --data - | stage,seed,1/seed,-,-/1,0.5,0.25 | @A 1 2 0.5
          matrix-model --data - | from,to,A/egg,F1,0.5/F1,f1,0.2/F1,egg,4 | "egg" "F1" "f1"
          matrix-analysis --model - --output stages | from,to,A/AA,AA,0.5/Aa,AA,0.5/AA,Aa,1 | A,Aa,
          """)
  void whatOnlyLooksLikeADressingIsKept(String command, String table, String kept) {
    assertThat(
            command.contains("--model -")
                ? Outcome.of(folder, clean("matrix-model --data -", table), command).out()
                : clean(command, table))
        .contains(kept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          matrix-model --data - | stage,y,a/y,NA,2/a,0.5,0 | is missing
          matrix-model --data - | stage,y,a/y,#N\\A,2/a,0.5,0 | is missing
          matrix-model --data - | from,to,A/y,a,/a,y,2 | is missing
          matrix-model --data - | y;a/0;1.234/0,25;0 | both a point ('1.234' in line 2) and a comma
          matrix-model --data - | stage,y,a,Total/y,0,2,2/a,0.5,0,0.5/Total,0.5,2,2.5 | There is no row for 'Total'
          matrix-model --data - | from,to,A,note/y,a,0.5,"5 inch/a,y,2, | a double quote is not closed, in line 2
          matrix-model --data - | from,to,A,note/y,a,0.5,"5 inch/a,y,2,"/a,a,0.5, | looks like further rows
          count-viability --data - --threshold 2 | year,count/1,10,5/2,12,5/3,9,5 | line 2 has 3 cells
          set-parameters --model rain.pop --series - | 2019,1/2020,2/2021,3 | look like a row and not like column names
          set-parameters --model rain.pop --series - | date,rain/01\\02\\2019,1/01\\03\\2021,3 | with the day or with the month
          set-parameters --model rain.pop --series - | date,rain/13\\02\\2019,1/01\\13\\2021,3 | with the day or with the month
          set-parameters --model rain.pop --series - --series-dates mdy | date,rain/13\\02\\2019,1/01\\03\\2021,3 | has no date
          set-parameters --model rain.pop --series - | date,rain/13-Feb-19,1/01-Mar-21,3 | four digits
          matrix-model --data - | ,1,2/0,0,2.5/1,0.25,0.5 | The stage '0' (line 2) has no column
          matrix-model --data - | y,a/0,10\u00b2/0.25,0.5 | which is not a number
          set-parameters --model prey.pop --values - | parameter,value/P,0.5 | It is a state
          set-parameters --model prey.pop --values - | P,N/0.5,1 | It is a state
          set-parameters --model prey.pop --state - | p,N/0.5,3 | no stage or state 'p'
          sweep --model map.pop --scenarios - | scenario,r/a,-20% | looks like a change
          manage --model map.pop --actions - | action,timing,size,from/quota,once,10%,1 | not a percentage
          """)
  void whatIsMissingOrInDoubtIsRefusedWithItsCause(String command, String table, String cause) {
    Outcome outcome = run(command, table);
    assertThat(outcome.messages()).contains(cause);
    assertThat(outcome.status()).isEqualTo(2);
  }
}
