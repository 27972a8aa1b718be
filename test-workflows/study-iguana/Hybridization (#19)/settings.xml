<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="interbreeding" type="xdouble" value="0.05"/>
        <entry key="capacity" type="xdouble" value="3.0"/>
        <entry key="start" type="xstring" value=""/>
        <entry key="native-growth" type="xdouble" value="0.3"/>
        <entry key="native-crowding" type="xdouble" value="0.8"/>
        <entry key="native-shared" type="xdouble" value="1.0"/>
        <entry key="native-habitat" type="xboolean" value="true"/>
        <entry key="native-capacity" type="xdouble" value="10.0"/>
        <entry key="native-leaving" type="xdouble" value="0.02"/>
        <entry key="native-return" type="xdouble" value="0.1"/>
        <entry key="native-own" type="xdouble" value="5.0"/>
        <entry key="invader-growth" type="xdouble" value="0.4"/>
        <entry key="invader-crowding" type="xdouble" value="0.9"/>
        <entry key="invader-shared" type="xdouble" value="1.0"/>
        <entry key="invader-habitat" type="xboolean" value="true"/>
        <entry key="invader-capacity" type="xdouble" value="8.0"/>
        <entry key="invader-leaving" type="xdouble" value="0.03"/>
        <entry key="invader-return" type="xdouble" value="0.1"/>
        <entry key="invader-own" type="xdouble" value="4.0"/>
        <entry key="hybrid-growth" type="xdouble" value="0.35"/>
        <entry key="hybrid-crowding" type="xdouble" value="1.1"/>
        <entry key="hybrid-shared" type="xdouble" value="0.0"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Natives and invaders"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.HybridModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="Hybridization"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Hybridization"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A differential equation model: 5 states, 20 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="c36a4fb1-a267-4e04-a236-8ab6bb4a2daa"/>
    </config>
</config>
