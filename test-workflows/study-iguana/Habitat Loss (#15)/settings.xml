<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="laying" type="xdouble" value="5.6"/>
        <entry key="recruitment" type="xdouble" value="0.02"/>
        <entry key="death" type="xdouble" value="0.04"/>
        <entry key="delay" type="xdouble" value="0.0"/>
        <entry key="living-area" type="xdouble" value="10.91"/>
        <entry key="living-change" type="xdouble" value="-0.27"/>
        <entry key="nesting-area" type="xdouble" value="1.09"/>
        <entry key="nesting-change" type="xdouble" value="-0.0436"/>
        <entry key="remnant" type="xdouble" value="0.1"/>
        <entry key="response" type="xdouble" value="0.0"/>
        <entry key="start" type="xstring" value="2000"/>
        <entry key="census" type="xstring" value="own"/>
        <entry key="adults" type="xdouble" value="46913.0"/>
        <entry key="eggs" type="xdouble" value="236403.0"/>
        <entry key="adult-density" type="xdouble" value="7130.0"/>
        <entry key="egg-density" type="xdouble" value="216884.0"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Shrinking habitats"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.HabitatModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="Habitat Loss"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Habitat Loss"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A differential equation model: 2 states, 15 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="5bd10f3e-3e8f-4247-8a1a-d06b47105b1a"/>
    </config>
</config>
