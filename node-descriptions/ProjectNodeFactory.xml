<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="project.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Matrix Projection</name>
  <shortDescription>Projects a matrix model or a map, step by step.</shortDescription>
  <fullDescription>
    <intro>
      <p>Gives the population at the start and after each step. If the model has seasons, a step runs through all of
        them in order.</p>
      <p>The run fails, naming the stage and the time, if a rate turns negative or a number grows too large to hold. An
        output that is not a number, such as a ratio of two zeros, gives a missing cell and a warning.</p>
    </intro>
    <option name="Steps">How many steps to take. A step is as long as the interval over which the rates were measured,
      often a year.</option>
    <option name="Matrix">The one to project, if the model holds several that are not seasons.</option>
    <option name="Starting values">Values that replace the model's own: one for every stage in order, or some by name, as
      in <tt>adult=20</tt>. A stage that has no value from anywhere starts at 0. If no stage has one, each starts at 1,
      with a warning.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A matrix model or a map.</inPort>
    <outPort index="0" name="Trajectory">A row for each step, with the columns <tt>time</tt>, the stages or states,
      <tt>total</tt> and the outputs, and <tt>date</tt> if the model has a calendar, of which a step is one
      unit.</outPort>
  </ports>
</knimeNode>
