<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="set-parameters.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Set Parameters</name>
  <shortDescription>Changes a model's parameter values and starting state, and attaches series and a calendar.</shortDescription>
  <fullDescription>
    <intro>
      <p>Values may be typed, or come from tables; where both give one, the typed value counts. All that is not named
        stays as it was. A parameter that is defined by others follows them, unless it is set itself.</p>
      <p>A table has either a row for each name, with a column of names (or row IDs) and a column of numbers, or a single
        row with a column for each name. So a row of a projection can be the start of another; its <tt>time</tt> and
        outputs are not used, so this does not continue a model that depends on the time or has delays.
        A name that the model lacks and a missing value are refused. In the table of starting values, a column
        <tt>matrix</tt> gives each of several matrices its own rows.</p>
      <p>A table of input series or of history has a column of times, and a column for each <tt>input</tt> or state that
        it gives. The times ascend, and are numbers on the model's clock or, if it has a calendar, dates. A series
        replaces an earlier one of its name, so inputs with different times or rules can come from several of these
        nodes. A history is linear between its rows and replaces the one in the model's text; its value at the start
        becomes the starting value. That is not so if this node gives one too, or if the text has an <tt>init</tt> for the
        state that is a formula or stands beside a <tt>history</tt> line: a warning then names both numbers.</p>
    </intro>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Starting values">One value for every state or stage in order, or some by name, as in
      <tt>adult=20</tt>. A list may leave out the running totals of a model that moves in steps. A stage that has no value from anywhere starts at 0. A state without a <tt>history</tt> line
      has this value before the start too. Replacing a start that is an integral over the history gives a warning.</option>
    <option name="Calendar">The unit of the model's time, which lets tables and later nodes give dates, and adds a
      <tt>date</tt> column to results. It does not convert the model's rates. A model has only one calendar.</option>
    <option name="Date at time 0">The date from which time is counted, such as <tt>2020-03-31</tt>. Leave it empty if
      time is the year itself, as in a model that starts at 1990.</option>
    <option name="Input time column">The column of times or dates in the table of input series; by default one with a
      name such as <tt>time</tt>, <tt>date</tt> or <tt>year</tt>, or the only one that is left.</option>
    <option name="Input values">The column for each input, as in <tt>rain=precipitation</tt>; by default the one with
      the input's name, or the only other column if the model has one input.</option>
    <option name="Input between times">Whether an input moves in a straight line from row to row (<tt>linear</tt>), or
      holds each value until the next row and the last for one more interval (<tt>stepwise</tt>), as a yearly quota
      does.</option>
    <option name="Input before the table">What stands for the values before the first row, which a delay may need:
      <tt>none</tt> stops a run that needs them, <tt>mean</tt> takes the table's mean, and <tt>repeat</tt> repeats the
      whole table, whose first row then follows one interval after its last.</option>
    <option name="Input after the table">The same after the last row, for a forecast.</option>
    <option name="Bridge gaps in the input table">Passes over missing values, and over missing rows in evenly spaced
      times. Otherwise both are refused.</option>
    <option name="Input date order">How to read a date that ends with its year. The order of day and month is never
      guessed.</option>
    <option name="History time column">The column of times or dates in the table of history, guessed as for
      inputs.</option>
    <option name="History values">The column for each state, as in <tt>N=count</tt>, guessed as for inputs. A state
      without a column keeps its history.</option>
    <option name="Bridge gaps in the history table">As for inputs.</option>
    <option name="History date order">As for inputs.</option>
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
    <inPort index="3" name="Input series">A table of times and the values of the model's inputs, such as
      rainfall.</inPort>
    <inPort index="4" name="History">A table of times up to the start and the values of states, for a model with
      delays.</inPort>
    <outPort index="0" name="Model">The model with the new values.</outPort>
  </ports>
</knimeNode>
