<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="periodic-orbit.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Periodic Orbit</name>
  <shortDescription>Finds the cycle of a model, with its period, extremes and stability.</shortDescription>
  <fullDescription>
    <intro>
      <p>How long is the cycle, how low does the population fall, and does it return to the cycle after a disturbance?
        The node runs the model from its start until it repeats, and then solves for the cycle exactly. It takes matrices,
        maps, ordinary and delay equations, and continuous age. With a guess it finds unstable cycles too, which no run
        shows.</p>
      <p>A model with seasons in its rates, or with regular events such as <tt>every 1: N = N / 2</tt>, is forced, and needs
        the period of the forcing. Its response may take several such periods. In a map or a matrix model an equilibrium is a
        cycle of period 1.</p>
      <p>A Floquet multiplier is the factor by which a small disturbance changes in one period. The verdict is
        <tt>stable</tt> if all are less than 1 in modulus, <tt>unstable</tt> if one is more, <tt>neutral</tt> if the largest is
        1 within its error, and <tt>undecided</tt> if they are unknown. An unforced cycle in continuous time has a trivial
        multiplier of 1, for a shift along it, which does not count.</p>
      <p>If the model settles on an equilibrium, grows without bound or never repeats, <tt>period</tt> is missing and a
        warning says what was seen. The flow variables are <tt>period</tt>, <tt>leading_modulus</tt>, and <tt>stable</tt>, which
        is 1 or 0.</p>
    </intro>
    <option name="Period of the forcing">The time after which the rates and regular events repeat, in the model's unit. It is
      checked against the model. The forcing may begin later than the model does.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=2.2</tt>.</option>
    <option name="Starting values">Where the run begins, if not at the model's own start. Where a model has several cycles,
      this chooses among the stable ones.</option>
    <option name="Guessed period">About how long the cycle is that you look for; for a map, its number of steps. Without a
      table of guesses, the search starts from where the model's run nearly repeats after this time.</option>
    <option name="Begin the period at">For a forced model, the time or date of the orbit's first row, and of
      <tt>first_value</tt>. By default the time at which the forcing begins. An unforced cycle begins at time 0, with the peak
      of its first state.</option>
    <option name="Multipliers to list">How many of the largest are wanted for a model with delays or ages, which has no end of
      them. Those that are not stable are listed in any case. Other models list all.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <inPort index="1" name="Guesses">Optional, with a column for each state: one row for a point near the cycle, or rows along a
      whole cycle in their order, with their <tt>time</tt>. The orbit of an earlier run will do.</inPort>
    <outPort index="0" name="Summary">A row for each state and output: the <tt>period</tt>, its <tt>min</tt>, <tt>max</tt> and
      <tt>mean</tt>, <tt>stable</tt> (missing unless the <tt>verdict</tt> is stable or unstable), the
      <tt>leading_modulus</tt> of the multipliers, its <tt>peak_time</tt>, <tt>trough_time</tt> and <tt>first_value</tt>, the
      relative <tt>estimated_error</tt> of the states, and any <tt>problem</tt>.</outPort>
    <outPort index="1" name="Multipliers">The largest first, for Spectrum Plot: <tt>re</tt>, <tt>im</tt>, <tt>modulus</tt>, an
      estimate of the <tt>error</tt>, the <tt>growth_rate</tt> of the disturbance for each unit of time, and whether it is
      <tt>trivial</tt>.</outPort>
    <outPort index="2" name="Orbit">The <tt>time</tt>, the states and the outputs through one period, for Time Series Plot or
      Phase Plot. A jump has two rows. Where no cycle was found, it holds the end of the run.</outPort>
  </ports>
</knimeNode>
