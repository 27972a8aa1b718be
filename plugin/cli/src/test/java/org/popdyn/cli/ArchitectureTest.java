package org.popdyn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

  @Test
  void nothingBelowTheBundleKnowsKnime() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "org.eclipse..", "org.osgi..")
        .check(CLASSES);
  }
}
