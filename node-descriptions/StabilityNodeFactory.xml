<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="stability.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Stability Check</name>
  <shortDescription>Finds the equilibria of any model, and says whether the population returns to each.</shortDescription>
  <fullDescription>
    <intro>
      <p>Will the population persist, settle or oscillate? The node searches for every equilibrium without negative
        numbers: extinction, those with some species or stages absent, and those with all present. Unstable ones, such as
        an Allee threshold, are found too. It needs no guess, and takes matrices, maps, ordinary and delay equations, and
        continuous age.</p>
      <p>Each gets a verdict on small disturbances, and a sentence that explains it. The verdict is <tt>stable</tt>,
        <tt>unstable</tt>, <tt>neutral</tt> if the leading root lies on the boundary within numerical error, or
        <tt>undecided</tt> if a rate has no derivative there. A large disturbance may still lead elsewhere.</p>
      <p>An event that comes in every step, such as a yearly harvest in a matrix model, is part of the equilibrium. Other
        events are left out, with a warning. The flow variable <tt>stable</tt> is 1 if the last and largest equilibrium is
        stable, and otherwise 0; <tt>equilibria</tt> counts them.</p>
    </intro>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5</tt>.</option>
    <option name="Time to freeze the forcing at">A model whose rates change with the time has no equilibrium. It is analysed
      as if they had always been as they are at this time or date.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
    <option name="Starting values">They only tell the search what sizes are typical, and which point of a line of
      equilibria to list.</option>
    <option name="Roots to list">How many leading roots the spectrum shows, with a conjugate pair counting as one. All that
      are not stable are shown in any case. With delays or ages it may show fewer, if the others lie very far left.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <inPort index="1" name="Guesses">Optional: a row for each further start of the search, with a column for each state or
      size that you guess.</inPort>
    <outPort index="0" name="Equilibria">A row for each: its <tt>kind</tt>, the states and outputs, <tt>stable</tt> (missing
      unless the <tt>verdict</tt> is stable or unstable), the leading root or multiplier, the <tt>return_time</tt> in which
      a disturbance shrinks to 37%, the <tt>period</tt> of its oscillation, the number of <tt>unstable_roots</tt>, a
      <tt>summary</tt> and any <tt>problem</tt>.</outPort>
    <outPort index="1" name="Spectrum">The leading roots of each equilibrium, with a bound on their errors, for Spectrum
      Plot.</outPort>
    <outPort index="2" name="Eigenvector">The leading disturbance, with 1 as its largest part. At extinction, it is the
      structure that a small population or a linear model settles on: each state's <tt>share</tt>, its <tt>ratio</tt> to
      the first state, and the <tt>limit</tt> of outputs such as a sex ratio.</outPort>
    <outPort index="3" name="Criteria">The coefficients of the characteristic polynomial, and the margin of each of Jury's
      conditions for a map, or of Routh and Hurwitz's for ordinary equations. A positive margin is met.</outPort>
  </ports>
</knimeNode>
