package org.popdyn.forms.editor;

import java.awt.event.ActionEvent;
import java.awt.event.HierarchyEvent;
import javax.swing.Action;
import javax.swing.ListCellRenderer;
import javax.swing.SwingUtilities;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.popdyn.forms.widget.NotedCell;

/**
 * Pops up {@link Suggestions} as one types, and on Ctrl+Space. The library would draw entries and
 * their descriptions as HTML, so it is given a plain renderer and no window for descriptions.
 */
final class Completer extends AutoCompletion {
  private static final int DELAY_MILLIS = 250;

  private final Suggestions suggestions;

  private Completer(Suggestions suggestions) {
    super(suggestions);
    this.suggestions = suggestions;
  }

  static void attach(RSyntaxTextArea area, Suggestions suggestions) {
    Completer completer = new Completer(suggestions);
    completer.setListCellRenderer(renderer());
    completer.setAutoCompleteSingleChoices(false);
    completer.setAutoActivationEnabled(true);
    completer.setAutoActivationDelay(DELAY_MILLIS);
    completer.setParameterAssistanceEnabled(true);
    completer.setChoicesWindowSize(420, 180);
    // While it is installed, the look and feel holds on to it, and so to the whole dialog.
    area.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
            // The library listens to this event too, and fails if it is uninstalled meanwhile.
            SwingUtilities.invokeLater(() -> completer.follow(area));
          }
        });
  }

  private void follow(RSyntaxTextArea area) {
    if (!area.isDisplayable()) {
      hideChildWindows();
      uninstall();
    } else if (getTextComponent() == null) {
      install(area);
    }
  }

  static ListCellRenderer<Object> renderer() {
    return new NotedCell<>(
        item -> ((Suggestions.Entry) item).label(), item -> ((Suggestions.Entry) item).note());
  }

  @Override
  protected Action createAutoCompleteAction() {
    return new AutoCompleteAction() {
      @Override
      public void actionPerformed(ActionEvent event) {
        suggestions.setAsked(true);
        super.actionPerformed(event);
        suggestions.setAsked(isPopupVisible());
      }
    };
  }

  @Override
  protected void setPopupVisible(boolean visible) {
    super.setPopupVisible(visible);
    if (!visible) {
      suggestions.setAsked(false);
    }
  }
}
