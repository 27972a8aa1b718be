<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version='1.2.0'?>
<!-- What every Eclipse product tells p2: its Java, and how a bundle enters its configuration. -->
<repository name="Scratch platform" version="1"
    type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository">
  <units size="1">
    <unit id="scratch.platform" version="1.0.0">
      <hostRequirements size="1">
        <required namespace="org.eclipse.equinox.p2.eclipse.type" name="bundle" range="[1.0.0,2.0.0)"
            multiple="true" greedy="false"/>
      </hostRequirements>
      <properties size="1">
        <property name="org.eclipse.equinox.p2.type.fragment" value="true"/>
      </properties>
      <provides size="2">
        <provided namespace="org.eclipse.equinox.p2.iu" name="scratch.platform" version="1.0.0"/>
        <provided namespace="osgi.ee" name="JavaSE" version="17.0.0"/>
      </provides>
      <touchpoint id="null" version="0.0.0"/>
      <touchpointData size="1">
        <instructions size="2">
          <instruction key="install">installBundle(bundle:${artifact})</instruction>
          <instruction key="uninstall">uninstallBundle(bundle:${artifact})</instruction>
        </instructions>
      </touchpointData>
    </unit>
  </units>
</repository>
