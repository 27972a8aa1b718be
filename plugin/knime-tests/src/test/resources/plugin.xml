<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- For the bundle of tests that InKnimeIT puts into KNIME. -->
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.popdyn.knime.inside.Application"/>
    </application>
  </extension>
</plugin>
