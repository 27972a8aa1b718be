package org.popdyn.forms.preview;

import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.PopDynException;
import org.popdyn.engine.model.Model;
import org.popdyn.nodes.api.InputData;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/**
 * Keeps a picture of the model up to date while settings are edited. The node runs on a thread of
 * its own, one run at a time, and a newer edit stops the older run. Use it on the Swing thread.
 */
public final class Preview {
  private static final int PAUSE_MILLIS = 200;

  private final Node node;
  private final Runnable finished;
  private final PreviewPane pane = new PreviewPane();
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> start());
  private InputData inputs = InputData.of(Specs.NONE);
  private Map<String, Optional<String>> variables = Map.of();
  private @Nullable Settings wanted;
  private @Nullable List<String> wantedTexts;
  private AtomicBoolean cancelled = new AtomicBoolean();
  private boolean running;
  private boolean due;
  private @Nullable PopDynException fault;
  private @Nullable Model names;

  /** A preview that runs {@code finished} whenever it shows a new outcome. */
  public Preview(Node node, Runnable finished) {
    this.node = node;
    this.finished = finished;
    pause.setRepeats(false);
    // Nothing runs for a dialog that nobody sees.
    pane.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            if (pane.isShowing()) {
              start();
            } else {
              stop();
            }
          }
        });
  }

  public JComponent component() {
    return pane;
  }

  /** Forgets all that came of earlier inputs. */
  public void load(InputData data) {
    stop();
    inputs = data;
    due = false;
    wanted = null;
    wantedTexts = null;
    fault = null;
    names = null;
    pane.reset(data.model());
  }

  /** Makes these texts stand in for the settings with their keys, from the next request on. */
  public void replace(Map<String, Optional<String>> texts) {
    if (!texts.equals(variables)) {
      variables = Map.copyOf(texts);
      wantedTexts = null;
    }
  }

  /** Asks for the model of these settings. Null stands for settings of which some are invalid. */
  public void request(@Nullable Settings settings) {
    List<String> texts =
        settings == null
            ? null
            : node.definition().settings().stream().map(settings::text).toList();
    if (settings != null && Objects.equals(texts, wantedTexts)) {
      return;
    }
    stop();
    wanted = settings;
    wantedTexts = texts;
    fault = null;
    due = settings != null;
    if (due) {
      pane.showBusy();
      if (pane.isShowing()) {
        pause.restart();
      }
    } else {
      pane.show(
          Outcome.none("There is no model until the setting that is marked in red is corrected."));
    }
  }

  /** Begins the run that is due, without waiting for a pause in the typing. */
  public void start() {
    Settings settings = wanted;
    if (!due || running || settings == null) {
      return;
    }
    pause.stop();
    running = true;
    AtomicBoolean stopped = new AtomicBoolean();
    cancelled = stopped;
    Trial trial = new Trial(node, inputs, variables, stopped::get);
    Thread thread = new Thread(() -> work(trial, settings, stopped), "PopDyn preview");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether what is shown is yet to be brought up to date. */
  public boolean isDue() {
    return due;
  }

  /** Why the node refuses the present settings, if that is known. */
  public @Nullable PopDynException fault() {
    return fault;
  }

  /** The latest model that could be made, for the names of its stages. */
  public @Nullable Model names() {
    return names;
  }

  private void stop() {
    pause.stop();
    cancelled.set(true);
  }

  private void work(Trial trial, Settings settings, AtomicBoolean stopped) {
    Outcome outcome = Outcome.none("The preview could not be made.");
    try {
      outcome = trial.run(settings);
    } finally {
      Outcome last = outcome;
      SwingUtilities.invokeLater(() -> deliver(last, stopped.get()));
    }
  }

  private void deliver(Outcome outcome, boolean stale) {
    running = false;
    if (stale) {
      if (pane.isShowing() && !pause.isRunning()) {
        start();
      }
      return;
    }
    due = false;
    fault = outcome.fault();
    names = outcome.names() == null ? names : outcome.names();
    pane.show(outcome);
    finished.run();
  }
}
