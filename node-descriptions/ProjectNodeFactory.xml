<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="project.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Matrix Projection</name>
  <shortDescription>Projects a matrix model or a map, step by step.</shortDescription>
  <fullDescription>
    <intro>
      <p>Gives the population at the start and after each step. If the model has seasons, a step runs through all of
        them in order.</p>
      <p>Rates may depend on the counts, the time and input series, which Set Parameters attaches. Harvests and releases
        come from Management Actions, or from events in the model's text. A row shows the population after those that
        are due at its time.</p>
      <p>Several matrices are projected side by side, each by itself, or in sequence, as when there is one for each
        year.</p>
      <p>The run fails, naming the stage and the time, if a rate or a count turns negative or a number grows too large
        to hold. Side by side, that costs only the matrix concerned: its last row says why, in <tt>problem</tt>. An
        output that is not a number, such as a ratio of two zeros, gives a missing cell and a warning.</p>
    </intro>
    <option name="Steps">How many steps to take. A step is as long as the interval over which the rates were measured,
      often a year.</option>
    <option name="Several matrices">Side by side (<tt>apart</tt>), each is projected by itself, and they may have
      different stages. In sequence each takes one step, and all must have the same stages. The run then ends after the
      last (<tt>sequence</tt>), or begins again with the first until the steps are done (<tt>cycle</tt>). The first
      matrix gives the start and its time.</option>
    <option name="Matrix">The only one to project; by default all.</option>
    <option name="Order of the matrices">The names of those in the sequence, as in <tt>1996, 1997, 1998</tt>; by default
      all, in the order of the model.</option>
    <option name="A row after each season">Adds the rows within each step, and a column <tt>season</tt> with the one that
      has just ended. Their times divide the step evenly, whatever the true lengths of the seasons, and they have no
      date. Outputs in them see the time at the beginning of the step, as rates do.</option>
    <option name="Starting values">Values that replace the model's own and the table's: one for every stage in order, or
      some by name, as in <tt>adult=20</tt>. A stage that has no value from anywhere starts at 0. If no stage has one,
      each starts at 1, with a warning.</option>
    <option name="Total at stable structure">Divides this number among the stages as each matrix
      would in the long run. If the rates vary, it is the structure at zero density and at the time of the start; in a
      sequence, that of the first matrix.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="State name column">The column of names in the table of starting values; by default one headed
      <tt>stage</tt>, <tt>state</tt> or <tt>name</tt>, or the first if it holds text.</option>
    <option name="State value column">The column of numbers in that table; by default one headed <tt>value</tt> or
      <tt>count</tt>, or the only one with any digits.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A matrix model or a map.</inPort>
    <inPort index="1" name="Starting state">Values that replace the model's own: a row for each stage, with its name and
      its count, or one row with a column for each stage. A column <tt>matrix</tt> gives each matrix its own
      rows, and so does one such as <tt>year</tt> or <tt>site</tt> that holds their names.</inPort>
    <outPort index="0" name="Trajectory">A row for each step, with the columns <tt>time</tt>, the stages or states, any
      running totals, <tt>total</tt> (without those) and the outputs, and <tt>date</tt> if the model has a calendar, of
      which a step is one unit. Side by side there are also <tt>matrix</tt> and <tt>problem</tt>, and a matrix has
      missing cells under the stages that it lacks. In a sequence, <tt>after_matrix</tt> names the one that led to the
      row.</outPort>
  </ports>
</knimeNode>
