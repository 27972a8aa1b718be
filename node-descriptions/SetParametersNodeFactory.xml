<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="set-parameters.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Set Parameters</name>
  <shortDescription>Changes a model's parameter values and starting state.</shortDescription>
  <fullDescription>
    <intro>
      <p>Values may be typed, or come from tables; where both give one, the typed value counts. All that is not named
        stays as it was. A parameter that is defined by others follows them, unless it is set itself.</p>
      <p>A table has either a row for each name, with a column of names (or row IDs) and a column of numbers, or a single
        row with a column for each name. So a row of a projection can be the start of another; its <tt>time</tt> and
        outputs are not used, so this does not continue a model that depends on the time or has delays. A name that the model lacks and a missing value are refused.</p>
    </intro>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Starting values">One value for every state or stage in order, or some by name, as in
      <tt>adult=20</tt>. A stage that has no value from anywhere starts at 0. A state without a <tt>history</tt> line
      has this value before the start too.</option>
    <option name="Parameter name column">The column of names in the table of parameter values; by default one headed
      <tt>parameter</tt> or <tt>name</tt>, or the first if it holds text.</option>
    <option name="Parameter value column">The column of numbers in that table; by default one headed <tt>value</tt> or
      <tt>estimate</tt>, or the only one with any digits.</option>
    <option name="State name column">The column of names in the table of starting values; by default one headed
      <tt>stage</tt>, <tt>state</tt> or <tt>name</tt>, or the first if it holds text.</option>
    <option name="State value column">The column of numbers in that table; by default one headed <tt>value</tt> or
      <tt>count</tt>, or the only one with any digits.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">Any model.</inPort>
    <inPort index="1" name="Parameter values">A table of parameters and their values.</inPort>
    <inPort index="2" name="Starting state">A table of states or stages and their starting values.</inPort>
    <outPort index="0" name="Model">The model with the new values.</outPort>
  </ports>
</knimeNode>
