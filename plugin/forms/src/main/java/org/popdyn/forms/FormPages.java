package org.popdyn.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.popdyn.forms.widget.Palette;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.setting.Setting;

/**
 * The pages of a form, in tabs if there are several. A tab tells of errors and changes behind it.
 */
final class FormPages {
  private final Definition node;
  private final FormPage first;
  private final Map<String, FormPage> pages = new LinkedHashMap<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private Map<String, List<FormRow>> rows = Map.of();

  FormPages(Definition node, Runnable folded) {
    this.node = node;
    first = new FormPage(folded);
    pages.put(Tab.FIRST, first);
    node.tabs().forEach(tab -> pages.put(tab.title(), new FormPage()));
    tabs.setName("pages");
    if (pages.size() > 1) {
      pages.forEach((title, page) -> tabs.addTab(title, page.inScrollPane()));
    }
  }

  JComponent component() {
    return pages.size() > 1 ? tabs : first.inScrollPane();
  }

  void fill(List<FormRow> all) {
    rows = all.stream().collect(Collectors.groupingBy(row -> node.tabOf(row.setting())));
    pages.forEach((title, page) -> page.fill(rows.getOrDefault(title, List.of())));
    turnTo(Tab.FIRST);
  }

  /** Whether a setting is among those that are folded away under the first page. */
  boolean folds(Setting<?> setting) {
    return setting.advanced() && node.tabOf(setting).equals(Tab.FIRST);
  }

  boolean showsAdvanced() {
    return first.showsAdvanced();
  }

  void unfold() {
    first.unfold();
  }

  void turnTo(Setting<?> setting) {
    turnTo(node.tabOf(setting));
  }

  private void turnTo(String title) {
    if (pages.size() > 1) {
      tabs.setSelectedIndex(List.copyOf(pages.keySet()).indexOf(title));
    }
  }

  void refresh(boolean anyAdvanced) {
    pages.values().forEach(page -> page.refresh(anyAdvanced));
    List<String> titles = List.copyOf(pages.keySet());
    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      List<FormRow> own = rows.getOrDefault(titles.get(tab), List.of());
      boolean troubled = own.stream().anyMatch(FormRow::isTroubled);
      boolean changed = tab > 0 && own.stream().anyMatch(FormRow::isChanged);
      tabs.setTitleAt(tab, titles.get(tab) + (troubled ? " (!)" : changed ? " \u2022" : ""));
      tabs.setToolTipTextAt(
          tab,
          troubled
              ? "Something here is wrong."
              : changed ? "Something here differs from the default." : null);
      tabs.setForegroundAt(tab, troubled ? Palette.ERROR : null);
      tabs.setEnabledAt(tab, tab == 0 || own.stream().anyMatch(FormRow::isVisible));
    }
  }
}
