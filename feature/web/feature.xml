<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.popdyn.feature.web" label="PopDyn web dialogs" version="${project.version}" provider-name="PopDyn">
  <description>Dialogs for editing PopDyn's nodes in a browser, on an executor of KNIME 5.8.</description>
  <license url="LICENSE">PopDyn's web dialogs, and the library Gson that they include, are licensed under the Apache License, Version 2.0.</license>
  <requires>
    <import feature="org.popdyn.feature" version="${project.version}" match="perfect"/>
  </requires>
  <plugin id="org.popdyn.knime.web" version="${project.version}" unpack="false" fragment="true"/>
</feature>
