<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="census" type="xstring" value="auto"/>
        <entry key="daughters" type="xdouble" value="1.0"/>
        <entry key="newborn-survival" type="xstring" value=""/>
        <entry key="last" type="xstring" value="auto"/>
        <entry key="durations" type="xstring" value="auto"/>
        <entry key="role" type="xstring" value="batch"/>
        <entry key="density" type="xstring" value="beverton-holt"/>
        <entry key="density-on" type="xstring" value="fertility"/>
        <entry key="affected" type="xstring" value=""/>
        <entry key="drivers" type="xstring" value="adult"/>
        <entry key="strength" type="xstring" value="1"/>
        <entry key="ceiling" type="xstring" value=""/>
        <entry key="equilibrium" type="xstring" value=""/>
        <entry key="equilibrium-stages" type="xstring" value=""/>
        <entry key="density-seasons" type="xstring" value=""/>
        <entry key="stages" type="xstring" value=""/>
        <entry key="seasons" type="xstring" value=""/>
        <entry key="birthday" type="xstring" value=""/>
        <entry key="step" type="xstring" value=""/>
        <entry key="survival-span" type="xstring" value="auto"/>
        <entry key="year-column" type="xstring" value=""/>
        <entry key="stage-column" type="xstring" value=""/>
        <entry key="age-column" type="xstring" value=""/>
        <entry key="season-column" type="xstring" value=""/>
        <entry key="survival-column" type="xstring" value=""/>
        <entry key="lx-column" type="xstring" value=""/>
        <entry key="mortality-column" type="xstring" value=""/>
        <entry key="stasis-column" type="xstring" value=""/>
        <entry key="fertility-column" type="xstring" value=""/>
        <entry key="duration-column" type="xstring" value=""/>
        <entry key="growth-column" type="xstring" value=""/>
        <entry key="shrinkage-column" type="xstring" value=""/>
        <entry key="count-column" type="xstring" value=""/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Crowded breeding"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.LifeTableModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="Leslie/Usher Builder"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Leslie/Usher Builder"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A matrix model: 3 stages, 8 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="fc752d54-279c-4ab7-96a1-924795b68a4a"/>
    </config>
</config>
