<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="solve-age.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Age-Structured Solver</name>
  <shortDescription>Follows populations with continuous age over time, and gives their demography.</shortDescription>
  <fullDescription>
    <intro>
      <p>Follows a model with continuous age from its start, and gives the births, the sizes and the density by age at
        the times that you ask for. The solver chooses its own steps, so the output times and ages do not make the
        results more or less accurate.</p>
      <p>The model is solved twice, with different accuracy, and more finely again until the two agree within the
        tolerance. If they cannot be made to, a warning says where. A negative rate or density, or a population that
        explodes, ends the run with the age and the time.</p>
      <p>If the model has a calendar, any time may be given as a date, such as <tt>2020-03-31</tt>. Ages count in the
        same unit as the time.</p>
    </intro>
    <option name="First output time">The time of the first row; by default the model's start. A later time leaves out
      the early rows. It does not move the start.</option>
    <option name="Last output time">The time of the last row; by default 100 after the first.</option>
    <option name="Output interval">The time between rows, in the model's unit; by default a round number that gives at
      most 1,000 intervals.</option>
    <option name="Output times">A list of times, such as <tt>6, 11, 17</tt>, instead of a first time, a last time and an
      interval.</option>
    <option name="Last output age">The oldest age in the tables by age. By default it is the model's last age, or without
      one the age that all but 1 in 10,000 stay below.</option>
    <option name="Age interval">The age between rows of those tables; by default a round number that gives at most 200
      intervals, which are divided further where over half die in one of them.</option>
    <option name="Output ages">A list of ages, such as <tt>0, 1, 5, 10</tt>, instead of a last age and an
      interval.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Starting values">Values at the start for the model's ordinary equations, such as a resource, as in
      <tt>R=20</tt>. A population starts with the density that the model gives it.</option>
    <option name="Tolerance">The relative error allowed in the results themselves, over the whole run. A density is
      measured against the highest one at its time.</option>
    <option name="Sizes to freeze the rates at">For the demography: values of sizes or states, as in <tt>W=2</tt>. By
      default every size is 0 and every state has its starting value.</option>
    <option name="Time to freeze the rates at">For the demography of rates that change with time; by default the
      start.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model with continuous age.</inPort>
    <outPort index="0" name="Trajectory">A row for each time: <tt>time</tt>, the states, the sizes and the outputs, and
      each population's count and births per unit of time, as <tt>total_n</tt> and <tt>births_n</tt> unless the model
      names them. <tt>estimated_error</tt> is the relative error of the worst result up to that time; its last value
      is also a flow variable. With a calendar there is a column <tt>date</tt>.</outPort>
    <outPort index="1" name="Density">A row for each time and age, with a column for each population: the individuals
      per unit of age. Where the density jumps, it is that of the older side.</outPort>
    <outPort index="2" name="Demography">A row for each population, at low density unless sizes are given:
      <tt>R0</tt>, Lotka's <tt>r</tt>, <tt>lambda</tt> per unit of time, <tt>doubling_time</tt>, three generation times,
      <tt>life_expectancy</tt>, and the stable population's <tt>birth_rate</tt>, <tt>death_rate</tt> and
      <tt>mean_age</tt>. A continuous harvest counts, but quotas and events do not. <tt>note</tt> says so, and where the
      rates were frozen, and <tt>problem</tt> why a cell is missing.
      <tt>R0</tt> and <tt>r</tt> are also flow variables; with several populations, as <tt>R0_prey</tt>.</outPort>
    <outPort index="3" name="Ages">A row for each population and age, with the same rates: <tt>survivorship</tt>,
      <tt>birth_rate</tt>, <tt>death_rate</tt>, the remaining <tt>life_expectancy</tt>, <tt>stable_age</tt> (a density
      whose integral is 1), <tt>reproductive_value</tt> (1 for a newborn) and <tt>problem</tt>.</outPort>
  </ports>
</knimeNode>
