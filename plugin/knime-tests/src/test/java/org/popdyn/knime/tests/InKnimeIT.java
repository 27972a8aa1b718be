package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.popdyn.knime.tests.Command.Outcome;

/**
 * Starts KNIME with the shipped bundle and the tests of the package {@code inside}, and reports
 * each of those as its own. KNIME's log, the saved workflows and pictures of the dialogs stay in
 * target/in-knime.
 */
class InKnimeIT {
  private static final String TESTS = "org.popdyn.knime.inside";
  private static final String ONLY = System.getProperty("popdyn.only", "");

  /** What is installed, and so which tests run: those with the tag, or with none. */
  private enum Setup {
    DESKTOP("none()", false),
    DESKTOP_WITH_WEB_DIALOGS("web-desktop", false),
    EXECUTOR_WITH_WEB_DIALOGS("web-executor", true);

    private final String tag;
    private final boolean headless;

    Setup(String tag, boolean headless) {
      this.tag = tag;
      this.headless = headless;
    }
  }

  @TestFactory
  Stream<DynamicTest> inKnime() throws Exception {
    try {
      return run(Installation.find());
    } catch (TestAbortedException noKnime) {
      // Maven would not count a factory that is skipped as a whole.
      return Stream.of(dynamicTest("all", () -> abort(noKnime.getMessage())));
    }
  }

  private static Stream<DynamicTest> run(Installation knime) throws Exception {
    Path tests = testBundle(knime, Files.createDirectories(Built.IN_KNIME));
    Bundles plain = knime.bundles().with(Built.BUNDLE, tests);
    List<Verdict> verdicts = new ArrayList<>(run(knime, plain, Setup.DESKTOP));
    if (ONLY.isEmpty() || ONLY.startsWith("Web")) {
      Bundles web = plain.with(Built.WEB_FRAGMENT);
      verdicts.addAll(run(knime, web, Setup.DESKTOP_WITH_WEB_DIALOGS));
      verdicts.addAll(run(knime, web, Setup.EXECUTOR_WITH_WEB_DIALOGS));
    }
    assertThat(verdicts).as("tests whose class begins with '%s'", ONLY).isNotEmpty();
    return verdicts.stream().map(verdict -> dynamicTest(verdict.test(), () -> report(verdict)));
  }

  private static List<Verdict> run(Installation knime, Bundles bundles, Setup setup)
      throws Exception {
    Path scratch =
        Files.createDirectories(Built.IN_KNIME.resolve(setup == Setup.DESKTOP ? "" : setup.tag));
    Outcome outcome =
        new Command()
            .addAll(firstThatWorks(scratch, "unshare -n", "unshare -rn"))
            .addAll(firstThatWorks(scratch, "xvfb-run -a"))
            .add(Command.JAVA, "-Xmx1g", "-ea", "-Dknime.globaltimer.disable=true")
            .addAll(setup.headless ? List.of("-Djava.awt.headless=true") : List.of())
            .addAll(knime.moduleOptions())
            .add("-Duser.name=PopDyn", "-Duser.home=" + scratch, "-Djava.io.tmpdir=" + scratch)
            .add("-Dpopdyn.root=" + Built.ROOT, "-Dpopdyn.version=" + Built.VERSION)
            .add("-Dpopdyn.only=" + ONLY, "-Dpopdyn.tag=" + setup.tag)
            .addAll(new Eclipse(bundles, scratch).arguments(TESTS + ".application"))
            .run(scratch);
    assertThat(outcome.status()).as(outcome.output()).isZero();
    List<Verdict> verdicts = Verdict.takeAll();
    if (ONLY.isEmpty()) {
      assertThat(verdicts).as(outcome.output()).isNotEmpty();
    }
    return verdicts;
  }

  private static void report(Verdict verdict) {
    switch (verdict.status()) {
      case SUCCESSFUL -> System.out.println("Passed in KNIME: " + verdict.test());
      case ABORTED -> abort(verdict.test() + ": " + verdict.detail());
      case FAILED -> fail(verdict.test() + "\n" + verdict.detail());
    }
  }

  /** Where the system allows, KNIME runs without a network and on a screen of its own. */
  private static List<String> firstThatWorks(Path scratch, String... wrappers)
      throws InterruptedException {
    for (String wrapper : wrappers) {
      List<String> words = List.of(wrapper.split(" "));
      if (new Command().addAll(words).add("true").succeeds(scratch)) {
        return words;
      }
    }
    return List.of();
  }

  /** The tests reach PopDyn only through KNIME, as a user does. */
  private static Path testBundle(Installation knime, Path scratch)
      throws IOException, BundleException {
    Path classes =
        Javac.compile(
            Built.MODULE.resolve("src/test/java").resolve(TESTS.replace('.', '/')),
            new ClassPath(knime.bundles(), scratch).add("org.knime.core"),
            scratch.resolve("classes"));
    Archive bundle =
        Archive.bundle(TESTS + ";singleton:=true", "1.0.0")
            .header(Constants.REQUIRE_BUNDLE, "org.eclipse.core.runtime,org.knime.core")
            .putAll(Built.MODULE.resolve("target/test-classes"))
            .putAll(classes);
    for (Path jar : Javac.testClassPath()) {
      if (jar.getFileName().toString().matches("(junit|opentest4j|assertj|asm|gson)-.*\\.jar")) {
        bundle.put("lib/" + jar.getFileName(), jar);
      }
    }
    return bundle
        .header(Constants.BUNDLE_CLASSPATH, ".," + String.join(",", bundle.names("lib/", "")))
        .write(scratch.resolve("tests.jar"));
  }
}
