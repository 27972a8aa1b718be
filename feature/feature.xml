<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.popdyn.feature" label="PopDyn" version="${project.version}" provider-name="PopDyn">
  <description>Structured population models: build a model from a field table or from equations, solve it and plot it.</description>
  <license url="LICENSE">PopDyn is licensed under the Apache License, Version 2.0.

It includes libraries under the BSD 3-Clause License, the Apache License 2.0 and the GNU Lesser General Public License 2.1 or later. META-INF/NOTICE in the bundle org.popdyn.knime names each, and META-INF/licenses holds their licences.</license>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.popdyn.knime" version="${project.version}" unpack="false"/>
</feature>
