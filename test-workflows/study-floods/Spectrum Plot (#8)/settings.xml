<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="equilibrium" type="xstring" value=""/>
        <entry key="panels" type="xstring" value="none"/>
        <entry key="boundary" type="xstring" value="auto"/>
        <entry key="re" type="xstring" value=""/>
        <entry key="im" type="xstring" value=""/>
        <entry key="group" type="xstring" value=""/>
        <entry key="filter" type="xstring" value=""/>
        <entry key="title" type="xstring" value=""/>
        <entry key="x-label" type="xstring" value=""/>
        <entry key="y-label" type="xstring" value=""/>
        <entry key="x-from" type="xstring" value=""/>
        <entry key="x-to" type="xstring" value=""/>
        <entry key="y-from" type="xstring" value=""/>
        <entry key="y-to" type="xstring" value=""/>
        <entry key="legend" type="xstring" value="auto"/>
        <entry key="legend-title" type="xstring" value=""/>
        <entry key="no-grid" type="xboolean" value="false"/>
        <entry key="panel-letters" type="xboolean" value="false"/>
        <entry key="no-note" type="xboolean" value="false"/>
        <entry key="print-width" type="xstring" value=""/>
        <entry key="print-height" type="xstring" value=""/>
        <entry key="dpi" type="xint" value="300"/>
        <entry key="type-size" type="xdouble" value="8.0"/>
        <entry key="width" type="xint" value="1200"/>
        <entry key="height" type="xint" value="1000"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Inside the circle is stable"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.PlotSpectrumNodeFactory"/>
    <entry key="node-name" type="xstring" value="Spectrum Plot"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Spectrum Plot"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.image.ImagePortObject"/>
            <entry key="port_object_summary" type="xstring" value="PNG Image 1200 x 1000 with 56 KB"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="2e6a2c08-58b4-4300-a1c1-914cb24cbce4"/>
    </config>
</config>
