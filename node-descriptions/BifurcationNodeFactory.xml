<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="bifurcation.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Bifurcation Analysis</name>
  <shortDescription>Follows equilibria and cycles as a parameter changes, and finds the values at which the outcome does.</shortDescription>
  <fullDescription>
    <intro>
      <p>At what hunting effort does the population collapse? At what delay does it begin to cycle? The node follows every
        equilibrium without negative numbers through a range of one parameter, stable or not, and for a map its cycles
        too. It needs no guess, and takes stage models, maps, ordinary and delay equations, and continuous
        age. It locates these points, and explains each in a sentence:</p>
      <ul>
        <li><tt>fold</tt>: a tipping point, at which two equilibria or cycles meet and vanish.</li>
        <li><tt>transcritical</tt>: a small population or an invader begins to grow. It is <tt>forward</tt> if the new
          equilibrium rises gradually, and <tt>backward</tt> if it is a threshold, as under an Allee effect.</li>
        <li><tt>hopf</tt>, and for a map <tt>neimark-sacker</tt>: an oscillation begins.</li>
        <li><tt>flip</tt>: a map's period doubles.</li>
        <li><tt>pitchfork</tt>: equal patches or species become unequal.</li>
      </ul>
      <p>With a second parameter it also traces these points as curves: the boundaries of stability in the plane.
        Bifurcation Plot draws the branches or the curves.</p>
      <p>A branch that cannot be followed is kept as far as it goes, with a warning. The flow variable <tt>threshold</tt>
        is the least value at which stability changes on any branch; <tt>points</tt> counts the points.</p>
    </intro>
    <option name="Parameter to vary">It may be a delay, except in a map. Parameters that the model defines by it
      follow it.</option>
    <option name="From">One end of its range.</option>
    <option name="To">The other end.</option>
    <option name="Second parameter">Choose one to get the curves. The other outputs keep it at the model's value.</option>
    <option name="Second from">One end of the second parameter's range.</option>
    <option name="Second to">The other end of it.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5</tt>.</option>
    <option name="Time to freeze the forcing at">A model whose rates change with the time has no equilibrium. It is analysed
      as if they had always been as they are at this time or date.</option>
    <option name="Runs for the envelope">At how many values of the parameter the model is run until it settles or repeats.
      Two more lie just beyond each point at which swings begin. This is the slow part, and 0 leaves it out.</option>
    <option name="Longest cycle of a map">Cycles of more steps are not followed, though the flip at which one begins is
      listed. With 1, only equilibria are followed.</option>
    <option name="Longest cycle with curves">In the plane, the points of a map's longer cycles are not traced, as they soon
      fill it. With 1, only those of equilibria are.</option>
    <option name="Searches for equilibria">At how many values of the parameter all equilibria are searched for. A closed
      branch that touches no other is found only if a search meets it, so raise this if you expect one.</option>
    <option name="Starting values">The runs for the envelope and for cycles start from them.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind, with parameters.</inPort>
    <inPort index="1" name="Guesses">Optional: a row for each further start of the searches, with a column for each state
      or size that you guess.</inPort>
    <outPort index="0" name="Branches">The rows of each <tt>branch</tt> in order: the parameter, the <tt>kind</tt>, the
      states and outputs, <tt>stable</tt> (missing at a special point, or if the verdict is open) and the leading root. A
      cycle has a row for each <tt>phase</tt> of its <tt>period</tt>.</outPort>
    <outPort index="1" name="Points">The special points: their <tt>kind</tt>, the parameter, the <tt>frequency</tt> in
      radians for each unit of time or step, the <tt>direction</tt> of the new branch, whether it is a <tt>boundary</tt> of
      stability, the states and outputs, and a <tt>summary</tt>.</outPort>
    <outPort index="2" name="Envelope">The <tt>min</tt>, <tt>max</tt> and <tt>mean</tt> of each <tt>variable</tt> in the
      long run. The <tt>attractor</tt> 1 is reached from the model's start; 2 is an oscillation that this start
      misses.</outPort>
    <outPort index="3" name="Curves">With a second parameter, the rows of each <tt>curve</tt> in order. Stability changes
      across it where <tt>boundary</tt> is true. For a map, the kind <tt>jury</tt> marks the zeros of the other margins of
      Jury's <tt>condition</tt>s.</outPort>
  </ports>
</knimeNode>
