package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.language.Spelling;

/**
 * A name is only a name: whatever signs it has, each pipeline gives what it gives for a plain one.
 * In the files and commands below, $ stands for the name, and ~ for it as an item of a list.
 */
class OddNamesTest {
  private static final String PLAIN = "Oddity";
  private static final List<String> ODD = List.of("=1+1", "@a\"b,<b>`#\\;%s$1\n(x");

  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry("wide.csv", "stage,young,$\nyoung,0,2\n$,0.3,0.6\n"),
          Map.entry(
              "long.csv",
              """
              matrix,from_stage,to_stage,rate
              $,young,$,0.3
              $,$,young,2
              $,$,$,0.5
              dry,young,$,0.2
              dry,$,young,1
              dry,$,$,0.6
              """),
          Map.entry(
              "rates.csv",
              "stage,survival,fertility,duration\nyoung,0.3,0,1\n$,0.7,2,2\nold,0.5,2,\n"),
          Map.entry(
              "seasons.csv",
              "season,stage,survival,fertility\n$,young,0.6,0\n$,old,0.9,2\nwinter,young,0.5,0\nwinter,old,0.8,0\n"),
          Map.entry(
              "years.csv",
              "year,stage,survival,fertility\n$,young,0.6,0\n$,old,0.9,2\nlate,young,0.5,0\nlate,old,0.8,1\n"),
          Map.entry(
              "census.csv",
              "site,stage,fate,offspring\n$,young,$,0\n$,young,dead,0\n$,$,$,2\n$,$,dead,1\n"),
          Map.entry(
              "actions.csv",
              "action,state,timing,size,from,every,note\nquota,$,repeated,0.1,1,1,$\nrelease,$,once,2,2,,\n"),
          Map.entry("counts.csv", "time,$\n0,1\n1,1.4\n2,2.2\n3,2.9\n4,4.6\n"),
          Map.entry(
              "groups.csv",
              "time,site,count\n0,$,10\n1,$,14\n2,$,22\n3,$,29\n0,far,10\n1,far,12\n2,far,13\n3,far,17\n"),
          Map.entry("scenarios.csv", "scenario,r\nusual,\n$,x1.1\n"),
          Map.entry("values.csv", "parameter,value\n$,1.2\n"),
          Map.entry("noise.csv", "parameter,distribution,cv\n$,lognormal,0.1\n"),
          Map.entry("map.pop", "param r = 1.3\nnext $ = r * $\ninit $ = 1\n"),
          Map.entry("rate.pop", "param $ = 1.3\nnext count = $ * count\ninit count = 10\n"),
          Map.entry("flow.pop", "param r = 0.3\n$' = r * $ * (1 - $(t - 1) / 9)\ninit $ = 1\n"),
          Map.entry("input.pop", "input $\nN' = $\ninit N = 0\n"),
          Map.entry("ages.pop", "population $ to age 3\nbirth $ = 1\ndeath $ = 0.5\ninit $ = 1\n"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix-model --data wide.csv | project --model - --steps 2 --initial young=1,~=2",
        "matrix-analysis --model wide.csv --output cells | plot-life-cycle --data - --image a.svg",
        "matrix-analysis --model long.csv --output stages",
        "manage --model wide.csv --actions actions.csv | project --model - --steps 3 --initial 1,2",
        "matrix-model --data long.csv --role seasons | manage --model - --action harvest --state $ --share 0.1 --timing repeated --season $ | project --model - --steps 2 --initial 1,2",
        "project --model wide.csv --steps 4 --initial 1,2 | count-viability --data - --count-column $ --output changes",
        "ltre --model long.csv --reference $",
        "viability --model long.csv --initial 5,5 --count ~ --runs 9 --steps 3 --output elasticities",
        "life-table-model --data rates.csv --census pre --density ricker --equilibrium 50 | project --model - --steps 2 --initial 1,1",
        "life-table-model --data seasons.csv | project --model - --steps 2 --initial 1,1",
        "life-table-model --data years.csv --census pre | matrix-analysis --model -",
        "census-model --data census.csv --group-by site --replicates 0 | matrix-analysis --model - --output cells",
        "fit --model map.pop --data counts.csv --estimate r --method one-step --scale log --starts 1 --output model | viability --model - --runs 9 --steps 2",
        "fit --model rate.pop --data groups.csv --estimate ~ --group-column site --separate ~ --model-group $ --starts 1 --output model | project --model - --steps 2",
        "viability --model map.pop --lognormal r=0.1 --scenarios scenarios.csv --runs 9 --steps 2",
        "set-parameters --model rate.pop --values values.csv | viability --model - --noise noise.csv --runs 9 --steps 2",
        "sweep --model map.pop --scenarios scenarios.csv --output trajectories --to 2",
        "count-viability --data groups.csv --group-column site --output summary",
        "manage --model flow.pop --actions actions.csv | simulate --model - --times 3",
        "stability --model flow.pop | stability --model flow.pop --guesses - --output eigenvector",
        "set-parameters --model input.pop --series counts.csv | simulate --model - --times 3",
        "manage --model ages.pop --action harvest --share 0.1 --timing repeated | solve-age --model - --times 2",
        "leslie-model --model ages.pop --width 1 | project --model - --steps 2"
      })
  void aNameStaysText(String pipeline) throws IOException {
    List<List<String>> expected = cells(pipeline, PLAIN);
    for (String name : ODD) {
      assertThat(cells(pipeline, name)).as(name).isEqualTo(expected);
    }
  }

  /** The cells of the result, with the plain name in place of the one that was used. */
  private List<List<String>> cells(String pipeline, String name) throws IOException {
    String quoted = '"' + name.replace("\"", "\"\"") + '"';
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      String written = file.getKey().endsWith(".pop") ? Spelling.of(name) : quoted;
      Files.writeString(folder.resolve(file.getKey()), file.getValue().replace("$", written));
    }
    String text = "";
    for (String command : pipeline.split(" \\| ")) {
      List<String> words =
          Stream.of(command.split(" "))
              .map(word -> word.equals("$") ? name : word.replace("~", quoted))
              .toList();
      Outcome outcome = Outcome.of(folder, text.getBytes(UTF_8), words);
      assertThat(outcome.status()).as("%s: %s", words, outcome.messages()).isZero();
      text = outcome.out();
    }
    List<List<String>> rows = new ArrayList<>();
    try (var reader = CsvReader.builder().ofCsvRecord(text)) {
      reader.forEach(
          row -> rows.add(row.getFields().stream().map(cell -> plain(cell, name)).toList()));
    }
    return rows;
  }

  private static String plain(String cell, String name) {
    assertThat(cell).as("what a spreadsheet would take for a formula").doesNotMatch("(?s)[=@].*");
    return cell.replaceFirst("^'(?=[=@])", "")
        .replace(Spelling.of(name), PLAIN)
        .replace(name, PLAIN);
  }
}
