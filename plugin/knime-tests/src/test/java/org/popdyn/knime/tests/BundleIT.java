package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.popdyn.knime.fragment.MackeyGlassRun;

/** The shipped bundle, as far as it can be tested without KNIME. */
class BundleIT {
  @Test
  void keepsItsLibrariesToItself() throws IOException {
    Archive bundle = Archive.read(Built.BUNDLE);
    assertThat(bundle.headers().getValue(Constants.EXPORT_PACKAGE)).isNull();
    assertThat(bundle.headers().getValue(Constants.IMPORT_PACKAGE)).isNull();
    assertThat(bundle.headers().getValue(Constants.BUNDLE_CLASSPATH).split(","))
        .containsAll(bundle.names("lib/", ""));
  }

  @Test
  void shipsNoDeclarationOfKnime() throws IOException {
    Archive bundle = Archive.read(Built.BUNDLE);
    assertThat(bundle.names("", ".class"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("org/popdyn/knime/"));
    for (String library : bundle.names("lib/", "")) {
      assertThat(bundle.inner(library).names("org/knime/", "")).as(library).isEmpty();
    }
  }

  @Test
  void namesEveryLibraryWithItsLicence() throws IOException {
    Archive bundle = Archive.read(Built.BUNDLE);
    String notice = bundle.text("META-INF/NOTICE");
    assertThat(bundle.names("lib/", ""))
        .map(jar -> jar.replaceAll("^lib/|-\\d.*", ""))
        .filteredOn(library -> !library.startsWith("popdyn-"))
        .isNotEmpty()
        .isSubsetOf(notice.split("[\\s(),]+"));
    assertThat(
            Pattern.compile("licenses/\\S+\\.txt|LICENSE")
                .matcher(notice)
                .results()
                .map(MatchResult::group))
        .isNotEmpty()
        .allMatch(file -> bundle.files().containsKey("META-INF/" + file));
  }

  @Test
  void compilesSolvesAndDrawsAModelInEquinox(@TempDir Path scratch) throws Exception {
    Framework equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(Constants.FRAMEWORK_STORAGE, scratch.resolve("storage").toString()));
    equinox.start();
    try {
      BundleContext context = equinox.getBundleContext();
      install(context, Archive.placeholderForKnime().write(scratch.resolve("knime.jar")));
      install(context, fragment().write(scratch.resolve("fragment.jar")));
      Bundle popdyn = install(context, Built.BUNDLE);
      popdyn.start();
      assertThat(FrameworkUtil.getBundle(popdyn.loadClass("org.popdyn.engine.model.Model")))
          .isSameAs(popdyn);

      Object run = popdyn.loadClass(MackeyGlassRun.class.getName()).getConstructor().newInstance();
      Map<?, ?> results = (Map<?, ?>) ((Callable<?>) run).call();
      List<?> last = (List<?>) results.get("last row");
      assertThat((Double) last.get(0)).isEqualTo(300);
      assertThat((Double) last.get(1)).isCloseTo(1.1525151, within(1e-7));
      assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) results.get("png")))).isNotNull();
      assertThat((String) results.get("svg")).contains("<svg", "<path");
      assertThat((String) results.get("editor")).contains("param");
    } finally {
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  private static Archive fragment() throws IOException {
    return Archive.bundle("org.popdyn.knime.fragment", "1.0.0")
        .header(Constants.FRAGMENT_HOST, "org.popdyn.knime")
        .putAll(Built.MODULE.resolve("target/test-classes"));
  }

  private static Bundle install(BundleContext context, Path jar) throws Exception {
    return context.installBundle(jar.toUri().toString());
  }
}
