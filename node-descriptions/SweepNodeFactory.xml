<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="sweep.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Parameter Sweep</name>
  <shortDescription>Finds what a model does in the long run, at many values of its parameters or its start.</shortDescription>
  <fullDescription>
    <intro>
      <p>Runs a model of any kind at every point of one or two axes, of a Latin hypercube, or of a table of scenarios. Where
        several of these are given, every combination is a point. Each point is labelled <tt>extinct</tt>,
        <tt>equilibrium</tt>, <tt>cycle</tt>, <tt>quasiperiodic</tt>, <tt>chaos</tt> or <tt>unbounded</tt>. One that stays
        unclear or fails is <tt>undecided</tt>, with the reason. Draw the result with Regime Map, and the attractors with
        Bifurcation Plot.</p>
      <p>A label is for one start. To see which starts lead to extinction, vary a starting value. Flow variables such as
        <tt>extinct_points</tt> count each label.</p>
    </intro>
    <option name="First axis">A parameter, the ends of its range and the number of values, as in <tt>r=1.5:3:16</tt>. Add
      <tt>:log</tt> for equal factors. <tt>N_start</tt>, or just <tt>N</tt>, is the starting value of the state N.
      <tt>total_start</tt> scales all starting values, and <tt>n_scale</tt> multiplies the starting density of a population n with
      continuous age. The rates of a numeric matrix are named <tt>survive_FROM_to_TO</tt> and <tt>breed_FROM_to_TO</tt>.</option>
    <option name="Second axis">A second range of the same form. Every combination of the two is a point, which gives a map of regimes.</option>
    <option name="Quantity">The state, output or expression whose range and mean are given. By default it is <tt>total</tt>, the
      sum of the states, or the first size of a model with continuous age. It has no bearing on the labels.</option>
    <option name="Latin hypercube">Ranges from which points are drawn at random, and evenly for each name, as in
      <tt>r=1:3, K=50:500:log</tt>.</option>
    <option name="Points of the hypercube">How many points to draw for the hypercube.</option>
    <option name="Parameters">Other values for some parameters that are not varied, as in <tt>K=200</tt>.</option>
    <option name="Starting values">Other starting values, in order or as in <tt>adult=20</tt>.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
    <option name="Random seed">The same seed gives the same hypercube.</option>
    <option name="Patience">How many times the usual work a slow point may take before it is undecided. It also lengthens the
      run that confirms chaos, and so makes its exponent more exact. By default it is 1, and up to 32 for a small sweep of a map or
      matrix model.</option>
    <option name="Period of the forcing">After what time the forcing repeats, for a model in continuous time whose text does not show that.</option>
    <option name="Attractor values a point">How many values of the quantity the table of attractors holds for a point, at most.</option>
    <option name="Most points with attractors">In KNIME, the table of attractors stays empty for a sweep with more points. The
      command line fills whichever table is asked for.</option>
    <option name="Most points with trajectories">In KNIME, the table of trajectories stays empty for a sweep with more points.</option>
    <option name="First output time">The first time in the table of trajectories.</option>
    <option name="Last output time">The last time in that table. It has no bearing on the labels.</option>
    <option name="Output interval">The time between its rows; by default 1 for a model that moves in steps.</option>
    <option name="Output times">The times of the trajectories, as a list.</option>
    <option name="Output tolerance">The relative error allowed in the trajectories of a model in continuous time.</option>
    <option name="Shard">Runs only a part of the points, as <tt>2/8</tt> does the second eighth. The tables of all shards, one
      after the other, are exactly those of one run.</option>
    <option name="Threads">The most threads to use; 0 for as many as are allowed. It does not change the results.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <inPort index="1" name="Scenarios">Optional: a row for each scenario, with a column for each parameter or starting value, and
      perhaps a name under <tt>scenario</tt>. A cell holds a value or a factor such as <tt>x1.2</tt>, or is empty for the model's
      own value. The columns <tt>scenario</tt>, <tt>parameter</tt>, and <tt>set</tt> or <tt>multiply</tt> do the same with a row
      for each change.</inPort>
    <outPort index="0" name="Regimes">A row for each point: its values, the <tt>regime</tt>, the <tt>period</tt> of a cycle, the
      quantity's <tt>min</tt>, <tt>max</tt> and <tt>mean</tt> in the long run, the largest Lyapunov exponent (<tt>lyapunov</tt>)
      and any <tt>problem</tt>.</outPort>
    <outPort index="1" name="Attractor">For an orbit diagram: the quantity's values in the long run, or in continuous time its
      peaks, as <tt>sampled</tt> says.</outPort>
    <outPort index="2" name="Trajectories">The run from the start at each point.</outPort>
  </ports>
</knimeNode>
