package org.knime.core.webui.node.dialog;

/** The parts of a node's settings. */
public enum SettingsType {
  MODEL
}
