<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="ages" type="xstring" value="auto"/>
        <entry key="maturity" type="xdouble" value="10.0"/>
        <entry key="fertility" type="xdouble" value="0.826"/>
        <entry key="death" type="xdouble" value="0.0928"/>
        <entry key="juvenile-death" type="xdouble" value="0.2"/>
        <entry key="cool-capacity" type="xdouble" value="500.0"/>
        <entry key="mixed-capacity" type="xdouble" value="94.9367"/>
        <entry key="warm-capacity" type="xdouble" value="37.9747"/>
        <entry key="start" type="xstring" value=""/>
        <entry key="cool-females" type="xdouble" value="0.1"/>
        <entry key="mixed-females" type="xdouble" value="10.0"/>
        <entry key="mixed-males" type="xdouble" value="10.0"/>
        <entry key="warm-males" type="xdouble" value="10.0"/>
        <entry key="init" type="xstring" value="consistent"/>
        <entry key="juveniles" type="xstring" value="10, 10, 10, 10"/>
        <entry key="protection" type="xstring" value="young"/>
        <entry key="protection-from" type="xstring" value="100"/>
        <entry key="prevented" type="xdouble" value="0.5"/>
        <entry key="drought" type="xboolean" value="false"/>
        <entry key="drought-from" type="xstring" value=""/>
        <entry key="drought-capacity" type="xdouble" value="0.16"/>
        <entry key="flooding" type="xstring" value="auto"/>
        <entry key="floods-from" type="xstring" value=""/>
        <entry key="period" type="xdouble" value="10.0"/>
        <entry key="swing" type="xdouble" value="0.15"/>
        <entry key="floods-hold" type="xstring" value="auto"/>
        <entry key="floods-time" type="xstring" value=""/>
        <entry key="floods-columns" type="xstring" value=""/>
        <entry key="floods-shape" type="xstring" value="linear"/>
        <entry key="floods-before" type="xstring" value="none"/>
        <entry key="floods-after" type="xstring" value="none"/>
        <entry key="floods-gaps" type="xboolean" value="false"/>
        <entry key="floods-dates" type="xstring" value="ymd"/>
        <entry key="from-column" type="xstring" value=""/>
        <entry key="to-column" type="xstring" value=""/>
        <entry key="death-column" type="xstring" value=""/>
        <entry key="fertility-column" type="xstring" value=""/>
        <entry key="protected-column" type="xstring" value=""/>
        <entry key="cool-females-column" type="xstring" value=""/>
        <entry key="mixed-females-column" type="xstring" value=""/>
        <entry key="mixed-males-column" type="xstring" value=""/>
        <entry key="warm-males-column" type="xstring" value=""/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Fewer deaths from year 100"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.NestingModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="TSD Nesting"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="TSD Nesting"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A differential equation model: 8 states, 16 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="2abece59-f320-4283-b5f7-951148ad2790"/>
    </config>
</config>
