<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="simulate.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>ODE/DDE Simulation</name>
  <shortDescription>Solves ordinary or delay differential equations over time.</shortDescription>
  <fullDescription>
    <intro>
      <p>Follows a differential equation model from its start, and gives the states and outputs at the times that you
        ask for. The solver chooses its own steps, so the output times do not affect the accuracy.</p>
      <p>The run always begins at the model's <tt>start</tt>, which is 0 unless the model says otherwise. If the
        solution blows up or a rate stops being a number, the run fails and names the state and the time. An output
        that is not a number, such as a ratio of two zeros, gives a missing cell and a warning.</p>
      <p>If the model has a calendar, any time may be given as a date, such as <tt>2020-03-31</tt> or
        <tt>2020-03-31T18:00</tt>. A number is always a time on the model's own clock.</p>
    </intro>
    <option name="First output time">The time of the first row; by default the model's start. A later time leaves out
      the early rows. It does not move the start.</option>
    <option name="Last output time">The time of the last row; by default 100 after the first.</option>
    <option name="Output interval">The time between rows, in the model's unit; by default a round number that gives at most 1,000
      intervals.</option>
    <option name="Output times">A list of times, such as <tt>6, 11, 17</tt>, instead of a first time, a last time and an
      interval.</option>
    <option name="Starting values">Values at the start that replace the model's own: one for every state in order, or
      some by name, as in <tt>N=20</tt>. A state without a <tt>history</tt> line has this value before the start
      too.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Tolerance">The relative error allowed in each step. Errors add up over a run, and grow quickly in a
      chaotic one. To see how many digits hold, run again with a hundredth of the tolerance.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of differential equations, with or without delays.</inPort>
    <outPort index="0" name="Trajectory">A row for each time, with the columns <tt>time</tt>, the states and the
      outputs, and <tt>date</tt> if the model has a calendar.</outPort>
  </ports>
</knimeNode>
