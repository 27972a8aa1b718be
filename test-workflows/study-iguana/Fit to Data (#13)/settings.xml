<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Variable_0">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="sse"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.006458679088431001"/>
        </config>
        <config key="Variable_1">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="aic"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="-1.7952011434385593"/>
        </config>
        <config key="Variable_2">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="converged"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="1.0"/>
        </config>
    </config>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="format_Internals" type="xint" value="1"/>
        <entry key="estimate" type="xstring" value="a"/>
        <entry key="columns" type="xstring" value=""/>
        <entry key="time-column" type="xstring" value=""/>
        <entry key="likelihood" type="xstring" value="least-squares"/>
        <entry key="scale" type="xstring" value="linear"/>
        <entry key="offset" type="xdouble" value="0.0"/>
        <entry key="method" type="xstring" value="trajectory"/>
        <entry key="start" type="xstring" value="model"/>
        <entry key="group-column" type="xstring" value=""/>
        <entry key="restart" type="xstring" value="no"/>
        <entry key="set" type="xstring" value=""/>
        <entry key="initial" type="xstring" value=""/>
        <entry key="lower" type="xstring" value="a=0"/>
        <entry key="upper" type="xstring" value=""/>
        <entry key="separate" type="xstring" value=""/>
        <entry key="known" type="xstring" value=""/>
        <entry key="model-group" type="xstring" value=""/>
        <entry key="only" type="xstring" value=""/>
        <entry key="weight-column" type="xstring" value=""/>
        <entry key="own-scatter" type="xboolean" value="false"/>
        <entry key="from" type="xstring" value=""/>
        <entry key="to" type="xstring" value=""/>
        <entry key="skip" type="xdouble" value="0.0"/>
        <entry key="time-unit" type="xdouble" value="1.0"/>
        <entry key="data-dates" type="xstring" value="ymd"/>
        <entry key="forecast-to" type="xstring" value=""/>
        <entry key="intervals" type="xstring" value="profile"/>
        <entry key="replicates" type="xint" value="1000"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="starts" type="xint" value="16"/>
        <entry key="iterations" type="xint" value="200"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="tolerance" type="xstring" value=""/>
        <entry key="matrix" type="xstring" value=""/>
        <entry key="threads" type="xint" value="0"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Estimate a"/>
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
    <entry key="factory" type="xstring" value="org.popdyn.knime.nodes.FitNodeFactory"/>
    <entry key="node-name" type="xstring" value="Fit to Data"/>
    <entry key="node-bundle-name" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.popdyn.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="PopDyn"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Fit to Data"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 1, Cols: 7"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 1, Cols: 16"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 2, Cols: 7"/>
            <entry key="port_dir_location" type="xstring" value="port_3"/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 221, Cols: 8"/>
            <entry key="port_dir_location" type="xstring" value="port_4"/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 0, Cols: 3"/>
            <entry key="port_dir_location" type="xstring" value="port_5"/>
        </config>
        <config key="port_6">
            <entry key="index" type="xint" value="6"/>
            <entry key="port_spec_class" type="xstring" value="org.popdyn.knime.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.popdyn.knime.port.ModelPortObject"/>
            <entry key="port_object_summary" type="xstring" value="A differential equation model: 2 states, 11 parameters"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_6"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="74013045-292b-43a3-95a8-54922e4cd20e"/>
    </config>
</config>
