package org.popdyn.knime.tests;

import java.nio.file.Path;

/** Where the build leaves what these tests examine. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("popdyn.root")).toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("popdyn.version");
  static final Path BUNDLE = ROOT.resolve("plugin/knime/target/popdyn-knime-" + VERSION + ".jar");
  static final Path FEATURE = ROOT.resolve("feature/target/popdyn-feature-" + VERSION + ".jar");
  static final Path SITE =
      ROOT.resolve("update-site/target/popdyn-update-site-" + VERSION + ".zip");
  static final Path MODULE = ROOT.resolve("plugin/knime-tests");

  private Built() {}
}
