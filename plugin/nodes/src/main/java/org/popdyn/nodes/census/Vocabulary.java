package org.popdyn.nodes.census;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Limits;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Row;
import org.popdyn.nodes.table.Spellings;

/** What the words in the stage and fate columns mean. */
final class Vocabulary {
  /** The fate of those who died. No stage has an empty name. */
  static final String DEAD = "";

  private final boolean listed;
  private final Set<String> dead;
  private final Set<String> lost;
  private final Set<String> stages = new LinkedHashSet<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Map<String, Optional<String>> meanings = new HashMap<>();

  /** Knows the stages that the settings name. */
  Vocabulary(Settings settings) {
    dead = keys(settings.get(CensusSettings.DEAD));
    lost = keys(settings.get(CensusSettings.LOST));
    List<String> list = settings.get(CensusSettings.STAGES);
    listed = !list.isEmpty();
    if (!Collections.disjoint(dead, lost)) {
      throw new BadSettingException(
          CensusSettings.LOST, "A word for dead cannot also mean an unknown fate.");
    }
    BadSettingException.check(CensusSettings.STAGES, () -> list.forEach(this::add));
    List<GivenRate> given = GivenRate.of(settings);
    BadSettingException.check(
        CensusSettings.RATES, () -> given.forEach(rate -> declare(rate.from())));
    SeedBank bank = SeedBank.of(settings);
    if (bank != null) {
      BadSettingException.check(CensusSettings.BANK, () -> declare(bank.stage()));
    }
  }

  /**
   * A word whatever its letter case and the encoding of its accents, or a number however it is
   * written.
   */
  static String key(String word) {
    double number = Numbers.parse(word);
    return Double.isNaN(number)
        ? Normalizer.normalize(word, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT)
        : Numbers.exact(number);
  }

  private static Set<String> keys(List<String> words) {
    return words.stream().map(Vocabulary::key).collect(Collectors.toSet());
  }

  private void declare(String stage) {
    if (listed) {
      require(stage);
    } else if (!stages.contains(stage)) {
      add(stage);
    }
  }

  private void add(String stage) {
    if (stage.isEmpty() || dead.contains(key(stage)) || lost.contains(key(stage))) {
      throw new BadInputException(
          Names.quote(stage) + " is not a stage of living individuals. Leave it out.");
    }
    MatrixMember.checkStages(List.of(stage));
    stages.add(stage);
    Limits.checkStates(stages.size());
    byKey.putIfAbsent(key(stage), stage);
  }

  /** Takes note of the word in a cell of the stage column. */
  void learn(Row row, int column, Monitor monitor) {
    String word = word(row, column);
    if (listed
        || word == null
        || stages.contains(word)
        || dead.contains(key(word))
        || lost.contains(key(word))) {
      return;
    }
    String known = byKey.get(key(word));
    if (known == null) {
      add(word);
    } else if (meanings.put(word, Optional.of(known)) == null) {
      monitor.warn(
          "The stage "
              + Names.quote(word)
              + " ("
              + row.place()
              + ") is read as "
              + Names.quote(known)
              + ". If they are two stages, list both in the order of stages.");
    }
  }

  Set<String> stages() {
    return stages;
  }

  /** Refuses a name in a setting that is no stage. */
  String require(String stage) {
    Names.require("stage", stage, stages);
    return stage;
  }

  /** The stage that a name in a setting means, however it is spelled. */
  String meant(String name) {
    return require(new Spellings(stages).of(name));
  }

  /** The stage in a cell, {@link #DEAD}, or null if it is unknown. */
  @Nullable String read(Row row, int column, String what) {
    String word = word(row, column);
    if (word == null || stages.contains(word)) {
      return word;
    }
    return meanings.computeIfAbsent(word, unused -> meaning(word, what, row)).orElse(null);
  }

  /** A mark such as NA means "missing" unless the user has given it a meaning. */
  private @Nullable String word(Row row, int column) {
    String text = row.text(column);
    if (text == null) {
      return null;
    }
    String word = text.replace('\u00a0', ' ').strip();
    return Row.meansMissing(word) && !stages.contains(word) && !dead.contains(key(word))
        ? null
        : word;
  }

  private Optional<String> meaning(String word, String what, Row row) {
    String key = key(word);
    if (lost.contains(key)) {
      return Optional.empty();
    }
    String stage = dead.contains(key) ? DEAD : byKey.get(key);
    if (stage != null) {
      return Optional.of(stage);
    }
    List<String> known = Stream.concat(stages.stream(), dead.stream().sorted()).toList();
    throw new BadInputException(
        "The "
            + what
            + " "
            + Names.quote(word)
            + " ("
            + row.place()
            + ") is "
            + (listed ? "not in the order of stages" : "no stage in which anybody is recorded")
            + ", and no word for dead."
            + Names.nearest(word, known)
                .map(near -> " Did you mean " + Names.quote(near) + "?")
                .orElse("")
            + " Correct it, or add it to the order of stages, the words for dead or the words for an unknown fate.");
  }
}
