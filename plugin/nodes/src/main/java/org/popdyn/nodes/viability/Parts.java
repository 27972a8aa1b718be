package org.popdyn.nodes.viability;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.engine.viability.Shard;
import org.popdyn.engine.viability.tally.Sum;
import org.popdyn.engine.viability.tally.Tally;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.table.Column;
import org.popdyn.nodes.table.RowSink;
import org.popdyn.nodes.table.TableSpec;

/**
 * The tallies as a table, from which shards are merged. A row holds one sum as whole numbers in
 * text, which no reader rounds, after a checksum of the row.
 */
final class Parts {
  static final Port INPUT = Port.optionalTable("parts");
  static final Port OUTPUT = Port.table("parts");
  static final TableSpec SPEC =
      new TableSpec(
          List.of(
              Column.text("analysis"),
              Column.number("shard"),
              Column.number("shards"),
              Column.number("item"),
              Column.text("counts")));

  /**
   * To be raised whenever the same settings give other draws, or the sums are written otherwise.
   */
  private static final String VERSION = "v2";

  /** What each piece of the fingerprint stands for. */
  private static final List<String> PIECES =
      List.of(
          "another version of PopDyn",
          "another model, start or parameter values",
          "other noise, catastrophes or chances of the matrices",
          "other scenarios or another baseline",
          "other runs, steps, seed, threshold, counted stages or advanced settings");

  private final List<String> fingerprint;
  private final String analysis;

  Parts(Study study) {
    fingerprint =
        List.of(
            VERSION,
            digest(content(study.model())),
            digest(study.randomness().toString()),
            digest(study.scenarios().toString() + study.baseline()),
            digest(study.design().toString()));
    analysis = String.join("-", fingerprint);
  }

  void write(List<Tally> tallies, Shard shard, RowSink rows) {
    List<Sum> sums = sums(tallies);
    for (int item = 1; item <= sums.size(); item++) {
      StringBuilder numbers = new StringBuilder();
      sums.get(item - 1).write(number -> numbers.append(' ').append(number));
      rows.text(analysis);
      rows.number(shard.number());
      rows.number(shard.count());
      rows.number(item);
      rows.text(checksum(shard, item, numbers.toString()) + numbers);
      rows.endRow();
    }
  }

  /**
   * Adds the rows of all shards to empty tallies. Refuses any that are missing, repeated or
   * foreign.
   */
  void merge(List<Tally> tallies, Execution execution) {
    Sheet sheet = new Sheet(INPUT, execution);
    int[] columns = SPEC.names().stream().mapToInt(sheet::needed).toArray();
    List<Sum> sums = sums(tallies);
    Map<Shard, BitSet> seen = new LinkedHashMap<>();
    long[] done = {0};
    long rowCount = execution.table(INPUT).rowCount();
    sheet.forEachRow(
        row -> {
          execution.progress((double) done[0]++ / rowCount);
          String own = sheet.neededText(row, columns[0]);
          // Files that were joined end to end repeat their headings.
          if (!own.equals(SPEC.names().get(0))) {
            requireOwn(own);
            Shard shard =
                new Shard(
                    (int) sheet.neededNumber(row, columns[1]),
                    (int) sheet.neededNumber(row, columns[2]));
            int item = (int) sheet.neededNumber(row, columns[3]);
            LongSupplier numbers = numbers(shard, item, sheet.neededText(row, columns[4]));
            if (item < 1 || item > sums.size()) {
              throw changed();
            }
            note(shard, item, seen);
            try {
              sums.get(item - 1).add(numbers);
            } catch (IllegalArgumentException | NoSuchElementException e) {
              throw changed();
            }
          }
        });
    requireAll(seen, sums.size(), sheet);
  }

  private void requireOwn(String other) {
    List<String> pieces = List.of(other.split("-", -1));
    for (int i = 0; i < PIECES.size(); i++) {
      if (i >= pieces.size() || !pieces.get(i).equals(fingerprint.get(i))) {
        throw new BadInputException(
            "This part was made with "
                + PIECES.get(i)
                + ". Give the merge the same model, tables and settings as the shards, but no shard.");
      }
    }
  }

  private LongSupplier numbers(Shard shard, int item, String text) {
    String[] parts = text.split(" ", 2);
    if (parts.length < 2 || !parts[0].equals(checksum(shard, item, " " + parts[1]))) {
      throw changed();
    }
    return Stream.of(parts[1].split(" ", -1)).mapToLong(Long::parseLong).iterator()::nextLong;
  }

  private static BadInputException changed() {
    return new BadInputException(
        "This row has been changed or cut short, as a spreadsheet does to long cells. Run its shard again.");
  }

  private static void note(Shard shard, int item, Map<Shard, BitSet> seen) {
    int count = seen.isEmpty() ? shard.count() : seen.keySet().iterator().next().count();
    if (shard.count() != count) {
      throw new BadInputException(
          "This is one of %d shards, and earlier rows are of %d. All must divide the runs in the same way."
              .formatted(shard.count(), count));
    }
    BitSet items = seen.computeIfAbsent(shard, unused -> new BitSet());
    if (items.get(item)) {
      throw new BadInputException("Shard %d/%d is given twice.".formatted(shard.number(), count));
    }
    items.set(item);
  }

  private static void requireAll(Map<Shard, BitSet> seen, int items, Sheet sheet) {
    int count = seen.keySet().stream().mapToInt(Shard::count).findAny().orElse(1);
    for (int number = 1; number <= count; number++) {
      BitSet own = seen.get(new Shard(number, count));
      if (own == null) {
        throw sheet.fault(
            "lacks shard %d/%d. It holds %d of the %2$d.".formatted(number, count, seen.size()));
      }
      if (own.cardinality() != items) {
        throw sheet.fault(
            "has only %d of the %d rows of shard %d/%d."
                .formatted(own.cardinality(), items, number, count));
      }
    }
  }

  private static List<Sum> sums(List<Tally> tallies) {
    return tallies.stream().flatMap(tally -> tally.sums().stream()).toList();
  }

  private String checksum(Shard shard, int item, String numbers) {
    CRC32 sum = new CRC32();
    sum.update(
        (analysis + " " + shard.number() + " " + shard.count() + " " + item + numbers)
            .getBytes(UTF_8));
    return "c" + Long.toHexString(sum.getValue());
  }

  /** The model without the line of its format, which only text that was read from a file has. */
  private static String content(Model model) {
    Model bare =
        model.map(
            member ->
                member instanceof EquationMember text
                    ? new EquationMember(text.name(), ModelFile.withoutHeader(text.text()))
                    : member);
    return ModelFile.withoutHeader(ModelFile.archive(bare));
  }

  private static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
