package org.popdyn.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.popdyn.knime.tests.Archive;
import org.popdyn.knime.tests.Built;

/** What the bundle's class loader finds among KNIME's bundles. */
class LinkageTest {
  private final Bundle popdyn = Platform.getBundle("org.popdyn.knime");

  @Test
  void everyClassThatOurCodeNamesCanBeLoaded() throws Exception {
    Archive bundle = Archive.read(Built.BUNDLE);
    Set<String> named = namedIn(bundle);
    for (String library : bundle.names("lib/popdyn-", "")) {
      named.addAll(namedIn(bundle.inner(library)));
    }
    assertThat(named).contains("org.knime.core.node.NodeModel", "javax.swing.JPanel");
    for (String name : named) {
      assertThat(popdyn.loadClass(name).getName()).isEqualTo(name);
    }
  }

  /** A package that a required bundle exports would come before our own copy of it. */
  @Test
  void noLibraryIsHiddenByOneOfKnimes() throws Exception {
    Archive bundle = Archive.read(Built.BUNDLE);
    assertThat(bundle.names("lib/", "")).isNotEmpty();
    for (String library : bundle.names("lib/", "")) {
      for (String file : bundle.inner(library).names("org/", ".class")) {
        assertThat(popdyn.getResource(file).getHost())
            .as(file)
            .startsWith(popdyn.getBundleId() + ".");
      }
    }
    assertThat(FrameworkUtil.getBundle(popdyn.loadClass("org.jfree.chart.JFreeChart")))
        .isSameAs(popdyn);
  }

  private static Set<String> namedIn(Archive archive) {
    Set<String> names = new TreeSet<>();
    Remapper recorder =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            names.add(name.replace('/', '.'));
            return name;
          }
        };
    for (String file : archive.names("org/", ".class")) {
      new ClassReader(archive.files().get(file))
          .accept(new ClassRemapper(new ClassWriter(0), recorder), 0);
    }
    // Java passes over annotations that it cannot find.
    names.removeIf(name -> name.startsWith("org.jspecify."));
    return names;
  }
}
