<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="rates" type="xstring" value="auto"/>
        <entry key="death" type="xstring" value="0.2 + 0.02 * age"/>
        <entry key="birth" type="xstring" value="r * 2.095107677 * (1 + 4 * W) * exp(-W)"/>
        <entry key="parameters" type="xstring" value="r=0.6"/>
        <entry key="daughters" type="xdouble" value="1.0"/>
        <entry key="fertile-from" type="xstring" value="1"/>
        <entry key="fertile-to" type="xstring" value=""/>
        <entry key="last-age" type="xstring" value=""/>
        <entry key="interpolation" type="xstring" value="constant"/>
        <entry key="fertility-is" type="xstring" value="auto"/>
        <entry key="last" type="xstring" value="auto"/>
        <entry key="density" type="xstring" value="none"/>
        <entry key="density-on" type="xstring" value="fertility"/>
        <entry key="capacity" type="xdouble" value="1000.0"/>
        <entry key="threshold" type="xdouble" value="50.0"/>
        <entry key="weighted-from" type="xstring" value=""/>
        <entry key="weighted-to" type="xstring" value=""/>
        <entry key="weight" type="xstring" value="1"/>
        <entry key="init" type="xstring" value="auto"/>
        <entry key="total" type="xdouble" value="100.0"/>
        <entry key="initial-density" type="xstring" value="50 * exp(-age / 2)"/>
        <entry key="start" type="xstring" value=""/>
        <entry key="age-column" type="xstring" value=""/>
        <entry key="end-column" type="xstring" value=""/>
        <entry key="lx-column" type="xstring" value=""/>
        <entry key="survival-column" type="xstring" value=""/>
        <entry key="mortality-column" type="xstring" value=""/>
        <entry key="hazard-column" type="xstring" value=""/>
        <entry key="deaths-column" type="xstring" value=""/>
        <entry key="fertility-column" type="xstring" value=""/>
        <entry key="count-column" type="xstring" value=""/>
        <entry key="counts-age-column" type="xstring" value=""/>
        <entry key="counts-end-column" type="xstring" value=""/>
        <entry key="counts-column" type="xstring" value=""/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Allee effect on births"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.AgeModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="Age-Structured Model"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Age-Structured Model"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A model with continuous age: 1 population, 7 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="4098b23c-e253-4fca-8940-d450c40a6438"/>
    </config>
</config>
