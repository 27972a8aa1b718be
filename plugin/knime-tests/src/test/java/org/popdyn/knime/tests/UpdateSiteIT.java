package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popdyn.knime.tests.Command.Outcome;

/** Installs the site's zip with the p2 director, which is what KNIME's installer runs on. */
class UpdateSiteIT {
  private static final String FEATURE = "org.popdyn.feature.feature.group";
  private static final String PLATFORM = "scratch.platform,org.eclipse.osgi,";
  private static final String LATER = "999.0.0";
  private static final String SITE = "jar:" + Built.SITE.toUri() + "!/";

  @TempDir static Path scratch;
  private static P2 p2;
  private static String equinox;

  @BeforeAll
  static void describeAnEquinox() throws IOException {
    p2 = new P2(scratch.resolve("p2"));
    Path platform = Files.createDirectories(scratch.resolve("platform"));
    try (InputStream xml = UpdateSiteIT.class.getResourceAsStream("platform.xml")) {
      Files.copy(xml, platform.resolve("content.xml"));
    }
    equinox = P2.ECLIPSE.toUri() + "," + platform.toUri();
  }

  @Test
  void holdsThisReleaseAloneUnderACategory() throws IOException {
    Archive site = Archive.read(Built.SITE);
    assertThat(site.names("plugins/", ""))
        .containsExactlyInAnyOrder(
            "plugins/org.popdyn.knime_" + Built.VERSION + ".jar",
            "plugins/org.popdyn.knime.web_" + Built.VERSION + ".jar");
    assertThat(site.names("features/", ""))
        .containsExactlyInAnyOrder(
            "features/org.popdyn.feature_" + Built.VERSION + ".jar",
            "features/org.popdyn.feature.web_" + Built.VERSION + ".jar");
    assertThat(site.text("content.xml"))
        .contains("'org.eclipse.equinox.p2.type.category' value='true'")
        .contains("name='" + FEATURE + "' range='[" + Built.VERSION + "," + Built.VERSION + "]'");
  }

  @Test
  void tellsNothingOfWhereOrWhenItWasBuilt() throws IOException {
    Archive site = Archive.read(Built.SITE);
    for (String index : List.of("content", "artifacts")) {
      assertThat(site.text(index + ".xml"))
          .contains("name='p2.timestamp' value='0'")
          .doesNotContain("file:", Built.ROOT.toString());
    }
  }

  @Test
  void installsAndThenUpgrades(@TempDir Path home, @TempDir Path source) throws Exception {
    Archive.placeholderForKnime().write(source.resolve("knime/plugins/knime.jar"));
    String knime = publish(source.resolve("knime"));
    String installed = "org.popdyn.knime_" + Built.VERSION + ".jar";

    succeeds(
        p2.direct(
            home,
            equinox + "," + knime + "," + SITE,
            "-installIU",
            PLATFORM + "org.knime.core," + FEATURE));
    assertThat(home.resolve("plugins").resolve(installed)).hasSameBinaryContentAs(Built.BUNDLE);
    assertThat(home.resolve("features/org.popdyn.feature_" + Built.VERSION + "/LICENSE")).exists();
    assertThat(home.resolve("configuration/config.ini"))
        .content()
        .contains(installed)
        .doesNotContain("org.popdyn.knime.web");

    String later = publish(laterRelease(source.resolve("later")));
    succeeds(p2.direct(home, later, "-uninstallIU", FEATURE, "-installIU", FEATURE));
    assertThat(home.resolve("plugins/org.popdyn.knime_" + LATER + ".jar")).exists();
    assertThat(home.resolve("configuration/config.ini"))
        .content()
        .contains("org.popdyn.knime_" + LATER + ".jar")
        .doesNotContain(installed);
  }

  @Test
  void installsTheWebDialogsWithTheNodesWhenAsked(@TempDir Path home, @TempDir Path source)
      throws Exception {
    Archive.placeholderForKnime().write(source.resolve("plugins/knime.jar"));
    Archive.bundle("org.knime.core.ui", "5.8.1").write(source.resolve("plugins/ui.jar"));
    String sites = equinox + "," + publish(source) + "," + SITE;
    succeeds(
        p2.direct(home, sites, "-installIU", PLATFORM + "org.popdyn.feature.web.feature.group"));
    assertThat(home.resolve("configuration/config.ini"))
        .content()
        .contains("org.popdyn.knime_" + Built.VERSION, "org.popdyn.knime.web_" + Built.VERSION);
  }

  @Test
  void isRefusedByAnOlderKnime(@TempDir Path home, @TempDir Path source) throws Exception {
    Archive.bundle("org.knime.core", "5.7.0").write(source.resolve("plugins/knime.jar"));
    Outcome outcome =
        p2.direct(
            home, equinox + "," + publish(source) + "," + SITE, "-installIU", PLATFORM + FEATURE);
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.output()).contains("org.knime.core [5.8.0,6.0.0)");
  }

  private static Path laterRelease(Path source) throws IOException {
    Archive bundle = Archive.read(Built.BUNDLE);
    bundle.files().keySet().removeIf(name -> name.matches("META-INF/[^/]+\\.(SF|RSA|EC|DSA)"));
    bundle.header("Bundle-Version", LATER).write(source.resolve("plugins/bundle.jar"));
    Archive feature = Archive.read(Built.FEATURE);
    feature
        .put(
            "feature.xml",
            feature.text("feature.xml").replace('"' + Built.VERSION + '"', '"' + LATER + '"'))
        .write(source.resolve("features/feature.jar"));
    return source;
  }

  private static String publish(Path source) throws Exception {
    Path repository = source.resolve("repository");
    succeeds(p2.publish(source, repository));
    return repository.toUri().toString();
  }

  private static void succeeds(Outcome outcome) {
    assertThat(outcome.status()).as(outcome.output()).isZero();
  }
}
