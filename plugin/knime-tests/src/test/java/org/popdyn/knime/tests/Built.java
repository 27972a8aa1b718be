package org.popdyn.knime.tests;

import java.nio.file.Path;

/** Where the build leaves what these tests examine. */
public final class Built {
  public static final Path ROOT =
      Path.of(System.getProperty("popdyn.root")).toAbsolutePath().normalize();
  public static final String VERSION = System.getProperty("popdyn.version");

  /** As the site holds it, and so signed if the release is. */
  public static final Path BUNDLE =
      ROOT.resolve("update-site/target/repository/plugins/org.popdyn.knime_" + VERSION + ".jar");

  public static final Path WEB_FRAGMENT =
      BUNDLE.resolveSibling("org.popdyn.knime.web_" + VERSION + ".jar");
  public static final Path FEATURE =
      ROOT.resolve("feature/target/popdyn-feature-" + VERSION + ".jar");
  public static final Path SITE =
      ROOT.resolve("update-site/target/popdyn-update-site-" + VERSION + ".zip");
  public static final Path COMMAND_LINE = ROOT.resolve("plugin/cli/target/popdyn.jar");
  public static final Path RELEASE = ROOT.resolve("release/target/popdyn-" + VERSION);
  public static final Path MODULE = ROOT.resolve("plugin/knime-tests");
  public static final Path IN_KNIME = MODULE.resolve("target/in-knime");

  private Built() {}

  /** The .knwf file of a stored workflow. */
  public static Path exported(Path workflow) {
    return RELEASE.resolve("workflows/" + workflow.getFileName() + ".knwf");
  }
}
