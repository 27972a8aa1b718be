package org.popdyn.knime.inside;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.popdyn.knime.tests.Verdict;

/** Runs this package's tests as an Eclipse application, and writes a verdict on each. */
public final class Application implements IApplication, TestExecutionListener {
  @Override
  public Object start(IApplicationContext context) {
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(testClasses().stream().map(DiscoverySelectors::selectClass).toList())
                .filters(TagFilter.includeTags(System.getProperty("popdyn.tag", "none()")))
                .configurationParameter("junit.jupiter.execution.timeout.default", "5m")
                .build(),
            this);
    return EXIT_OK;
  }

  @Override
  public void stop() {}

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() || result.getThrowable().isPresent()) {
      StringWriter trace = new StringWriter();
      result.getThrowable().ifPresent(e -> e.printStackTrace(new PrintWriter(trace)));
      new Verdict(name(test), result.getStatus(), trace.toString()).write();
    }
  }

  private List<String> testClasses() {
    return FrameworkUtil.getBundle(getClass())
        .adapt(BundleWiring.class)
        .listResources(
            getClass().getPackageName().replace('.', '/'),
            System.getProperty("popdyn.only", "") + "*Test.class",
            BundleWiring.LISTRESOURCES_LOCAL)
        .stream()
        .map(file -> file.replace(".class", "").replace('/', '.'))
        .sorted()
        .toList();
  }

  private static String name(TestIdentifier test) {
    String shown = test.getDisplayName().replaceAll("\\s+", " ");
    return test.getSource().orElse(null) instanceof MethodSource method
        ? method.getJavaClass().getSimpleName()
            + "."
            + method.getMethodName()
            + (shown.startsWith("[") ? " " + shown : "")
        : shown;
  }
}
