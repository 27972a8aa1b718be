package org.popdyn.knime.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * The fragment with the web dialogs rests on internal API, which must never keep a node from
 * loading.
 */
class WebFragmentIT {
  private static final String SOCKET = "org/popdyn/knime/web/WebDialogSocket.class";

  @Test
  void theMainBundleNamesNothingOfKnimesWebInterface() throws IOException {
    Archive bundle = Archive.read(Built.BUNDLE);
    assertThat(bundle.headers().getValue(Constants.REQUIRE_BUNDLE)).doesNotContain("core.ui");
    assertThat(bundle.names("", ".class"))
        .contains(SOCKET)
        .noneMatch(name -> new String(bundle.files().get(name), ISO_8859_1).contains("core/webui"));
  }

  @Test
  void shipsOnlyOurClassesAndNamesItsLibrary() throws IOException {
    Archive fragment = Archive.read(Built.WEB_FRAGMENT);
    assertThat(fragment.names("", ".class"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("web-dialogs/org/popdyn/knime/web/"));
    assertThat(fragment.names("lib/", ""))
        .map(jar -> jar.replaceAll("^lib/|-\\d.*", ""))
        .isNotEmpty()
        .isSubsetOf(fragment.text("META-INF/NOTICE").split("[\\s(),]+"));
  }

  @ParameterizedTest
  @CsvSource({
    "org.knime.core.ui, 5.8.1, org/knime/core/webui/node/dialog/NodeDialogFactory",
    "org.knime.core.ui, 5.9.0, ''",
    "org.knime.other, 5.8.1, ''"
  })
  void changesTheFactoriesOnlyInKnime58(
      String name, String version, String added, @TempDir Path scratch) throws Exception {
    Framework equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(Constants.FRAMEWORK_STORAGE, scratch.resolve("storage").toString()));
    equinox.start();
    try {
      BundleContext context = equinox.getBundleContext();
      install(context, Archive.placeholderForKnime().write(scratch.resolve("knime.jar")));
      install(context, Archive.bundle(name, version).write(scratch.resolve("ui.jar")));
      install(context, Built.WEB_FRAGMENT);
      Bundle popdyn = install(context, Built.BUNDLE);
      popdyn.start();
      try (InputStream socket = popdyn.getResource(SOCKET).openStream()) {
        assertThat(String.join(",", new ClassReader(socket).getInterfaces())).isEqualTo(added);
      }
    } finally {
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  private static Bundle install(BundleContext context, Path jar) throws Exception {
    return context.installBundle("reference:" + jar.toUri());
  }
}
