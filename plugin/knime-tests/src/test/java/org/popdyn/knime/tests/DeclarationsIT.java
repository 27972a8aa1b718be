package org.popdyn.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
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
    Path classes =
        Javac.compile(
            Built.ROOT.resolve("plugin/knime/src/main/java"),
            new ClassPath(Installation.find().bundles(), scratch).add("org.knime.core"),
            scratch.resolve("classes"));
    Archive real = new Archive(new HashMap<>()).putAll(classes);
    Archive shipped = Archive.read(Built.BUNDLE);
    assertThat(shipped.names("", ".class"))
        .filteredOn(name -> !name.endsWith("package-info.class"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(real.names("", ".class"));
    for (String name : real.names("", ".class")) {
      assertThat(listing(shipped, name)).as(name).isEqualTo(listing(real, name));
    }
  }

  private static String listing(Archive archive, String name) {
    StringWriter text = new StringWriter();
    new ClassReader(archive.files().get(name))
        .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_DEBUG);
    return text.toString();
  }
}
