package org.knime.core.webui.node.dialog;

import java.util.Optional;
import java.util.Set;
import org.knime.core.webui.data.RpcDataService;

/** The web dialog of one node. */
public interface NodeDialog {
  Set<SettingsType> getSettingsTypes();

  NodeSettingsService getNodeSettingsService();

  Optional<RpcDataService> createRpcDataService();

  default boolean canBeEnlarged() {
    return false;
  }
}
