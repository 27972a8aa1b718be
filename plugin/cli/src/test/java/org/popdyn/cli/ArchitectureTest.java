package org.popdyn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. docs/design.md gives the reasons. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.popdyn");

  @Test
  void eachLayerKnowsOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("basics")
        .definedBy("org.popdyn.engine", "org.popdyn.engine.parallel")
        .layer("language")
        .definedBy("org.popdyn.engine.language..")
        .layer("model")
        .definedBy("org.popdyn.engine.model..", "org.popdyn.engine.trajectory..")
        .layer("solvers")
        .definedBy(
            "org.popdyn.engine.matrix..",
            "org.popdyn.engine.demography..",
            "org.popdyn.engine.delay..",
            "org.popdyn.engine.age..",
            "org.popdyn.engine.evaluate..")
        .layer("analyses")
        .definedBy(
            "org.popdyn.engine.run..",
            "org.popdyn.engine.fit..",
            "org.popdyn.engine.diffusion..",
            "org.popdyn.engine.measure..",
            "org.popdyn.engine.sensitivity..",
            "org.popdyn.engine.targets..",
            "org.popdyn.engine.roots..",
            "org.popdyn.engine.equilibrium..",
            "org.popdyn.engine.stability..",
            "org.popdyn.engine.viability..",
            "org.popdyn.engine.orbit..",
            "org.popdyn.engine.sweep..",
            "org.popdyn.engine.continuation..")
        .layer("nodes")
        .definedBy("org.popdyn.nodes..")
        .layer("cli")
        .definedBy("org.popdyn.cli..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("basics")
        .mayNotAccessAnyLayer()
        .whereLayer("language")
        .mayOnlyAccessLayers("basics")
        .whereLayer("model")
        .mayOnlyAccessLayers("basics", "language")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("basics", "language", "model")
        .whereLayer("analyses")
        .mayOnlyAccessLayers("basics", "language", "model", "solvers")
        .whereLayer("nodes")
        .mayOnlyAccessLayers("basics", "language", "model", "solvers", "analyses")
        .whereLayer("cli")
        .mayOnlyAccessLayers("basics", "model", "nodes")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.popdyn.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theEngineKnowsNoFilesAndNoScreen() {
    noClasses()
        .that()
        .resideInAPackage("org.popdyn.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.awt..", "javax.swing..")
        .check(CLASSES);
  }

  /** So a stranger's model or settings can do nothing but compute. docs/limits.md promises this. */
  @Test
  void noNodeCanReachAFileTheNetworkAProcessOrAnotherClass() {
    noClasses()
        .that()
        .resideInAnyPackage("org.popdyn.engine..", "org.popdyn.nodes..")
        .and()
        // A view saves its picture where the user says, in a file chooser.
        .doNotHaveFullyQualifiedName("org.popdyn.nodes.plot.chart.SaveDialog")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(net|nio\\.(file|channels)|sql|rmi|beans|util\\.prefs)\\..*"
                + "|javax\\.(script|naming|tools)\\..*"
                + "|java\\.io\\.(File(InputStream|OutputStream|Reader|Writer)?|RandomAccessFile|ObjectInputStream)"
                + "|java\\.lang\\.(Process.*|ClassLoader)|java\\.util\\.ServiceLoader|java\\.awt\\.Desktop")
        .orShould()
        .accessTargetWhere(
            reaching(
                "java\\.lang\\.(Runtime\\.(exec|load.*)|System\\.(load.*|getenv)|Class\\.forName)"))
        .check(CLASSES);
  }

  @Test
  void onlyKnownClassesLoadCodeOrReadXml() {
    assertThat(
            callersOf(
                "java\\.lang\\.(invoke\\.MethodHandles.*|reflect\\.(Method|Constructor|Field)\\..*)"))
        .as("the loader of generated code, and the fixed list of nodes")
        .containsExactlyInAnyOrder("ChunkCache", "Nodes");
    assertThat(callersOf("(javax\\.xml|org\\.xml)\\..*\\.(parse|createXML\\w+Reader|unmarshal)"))
        .as("the readers of our own descriptions, and of workbooks on the command line")
        .containsExactlyInAnyOrder("NodeDescription", "XmlPart");
  }

  private static DescribedPredicate<JavaAccess<?>> reaching(String member) {
    return DescribedPredicate.describe(
        member,
        access -> (access.getTargetOwner().getName() + "." + access.getName()).matches(member));
  }

  private static List<String> callersOf(String member) {
    return CLASSES.stream()
        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(reaching(member)))
        .map(JavaClass::getSimpleName)
        .toList();
  }

  @Test
  void nothingBelowTheBundleKnowsKnime() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "org.eclipse..", "org.osgi..")
        .check(CLASSES);
  }
}
