package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Holds our declarations of KNIME's API against the real thing. */
class DeclarationsIT {
  /**
   * Bytecode spells out every owner and signature, whether the owner is an interface, whether the
   * member is static, and the value of every constant. So if it is equal, all of those are right.
   */
  @Test
  void theAdapterCompilesAgainstKnimeToTheShippedBytecode(@TempDir Path scratch) throws Exception {
    ClassPath knime = new ClassPath(Installation.find().bundles(), scratch).add("org.knime.core");
    assertSameBytecode("knime", knime, Archive.read(Built.BUNDLE), "", scratch);
  }

  @Test
  void theWebDialogsCompileAgainstKnimeToTheShippedBytecode(@TempDir Path scratch)
      throws Exception {
    Bundles bundles = Installation.find().bundles();
    assumeTrue(
        bundles.files().stream()
            .anyMatch(file -> file.getFileName().toString().startsWith("org.knime.core.ui_5.8.")),
        "Needs the bundle org.knime.core.ui of KNIME 5.8.");
    Path host = Files.copy(Built.BUNDLE, scratch.resolve("org.popdyn.knime_0.0.jar"));
    ClassPath knime =
        new ClassPath(bundles.with(host), scratch).add("org.knime.core.ui").add("org.popdyn.knime");
    assertSameBytecode(
        "knime-web", knime, Archive.read(Built.WEB_FRAGMENT), "web-dialogs/", scratch);
  }

  private static void assertSameBytecode(
      String module, ClassPath knime, Archive shipped, String folder, Path scratch)
      throws IOException {
    Path sources = Built.ROOT.resolve("plugin/" + module + "/src/main/java");
    Path classes = Javac.compile(sources, knime, scratch.resolve("classes"));
    Archive real = new Archive(new HashMap<>()).putAll(classes);
    assertThat(shipped.names("", ".class"))
        .filteredOn(name -> !name.endsWith("package-info.class"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            real.names("", ".class").stream().map(name -> folder + name).toList());
    for (String name : real.names("", ".class")) {
      assertThat(listing(shipped, folder + name)).as(name).isEqualTo(listing(real, name));
    }
  }

  private static String listing(Archive archive, String name) {
    StringWriter text = new StringWriter();
    new ClassReader(archive.files().get(name))
        .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_DEBUG);
    return text.toString();
  }
}
