<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="solve-target.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Solve for Target</name>
  <shortDescription>Finds the value of one parameter at which a quantity takes a given value.</shortDescription>
  <fullDescription>
    <intro>
      <p>Which hunting effort gives lambda = 1? Which gives a sex ratio of 0.6 after 11 years? What is the largest quota that
        keeps the herd above 300 for 50 years? For the last, choose the least value of a variable, with the threshold as the
        target. The node searches a range of one parameter of any kind of model, lists every solution that it finds, and says
        on which side of each the quantity is above the target. If there is none, it says what values the quantity takes.</p>
      <p>A model from Fit to Data is solved again for each draw of its parameters, which gives an interval. The flow variable
        <tt>solution</tt> holds the value that is set, and <tt>solutions</tt> counts them.</p>
    </intro>
    <option name="Quantity">What to work out. Lambda and R0 are those of Matrix Analysis or of the Age-Structured Solver.
      For maps and differential equations, lambda is the factor by which a population near 0 grows in a unit of time. The
      leading root is its real part, or for a model in steps the modulus of the multiplier. A least or greatest value counts
      every moment, and both sides of a pulsed harvest.</option>
    <option name="Variable">A state, size or output, or an expression such as <tt>adult + subadult</tt>. By default it is
      <tt>total</tt>, or the only state. For the growth of a model with several populations by age, name one of them.</option>
    <option name="Time">The time or date at which a variable is read, or at which the span ends. For growth and equilibria, the
      time at which rates that change are frozen.</option>
    <option name="Beginning of the span">The time or date from which the least or greatest value counts.</option>
    <option name="Number of the equilibrium">As Stability Check numbers them at the model's own values; 0 for the last and
      largest. The same equilibrium is followed as the parameters change. Beyond a tipping point the quantity has no
      value.</option>
    <option name="Target">The value that the quantity should take. For growth and the leading root it may be left empty, and is
      then the value between growth and decline: 1 or 0.</option>
    <option name="Parameter to solve for">By default the size of the model's one management action, or its only parameter. The
      rates of a numeric matrix are named <tt>survive_FROM_to_TO</tt> and <tt>breed_FROM_to_TO</tt>, after its stages.</option>
    <option name="Search from">By default 0, or for a negative parameter ten times its value.</option>
    <option name="Search to">By default ten times the parameter's value, or 1, as far as the model accepts. Without a solution
      that is multiplied by ten, up to five times, while the quantity comes nearer to the target.</option>
    <option name="Of several solutions, set">Which one the output model gets. The table lists them all.</option>
    <option name="Without a solution">In a loop, or to see the curve, let the node go on.</option>
    <option name="Intervals of the search">The number of even steps through the range. More can find solutions that lie close
      together.</option>
    <option name="Most draws of the fit">How many to solve for the interval; 0 for none.</option>
    <option name="Confidence level">That of the interval.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5</tt>.</option>
    <option name="Starting values">Other starting values, in order or as in <tt>adult=20</tt>.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
    <option name="Counts to evaluate at">For the growth of stages whose rates depend on the density; by default zero
      density.</option>
    <option name="Tolerance">That of the solver in continuous time. By default it is 1e-11, or 1e-8 with continuous age.</option>
    <option name="Threads">The most threads to use; 0 for as many as are allowed. It does not change the results.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <outPort index="0" name="Solutions">A row for each: its <tt>value</tt> with <tt>lower</tt> and <tt>upper</tt> ends, the
      <tt>quantity</tt> there, its <tt>kind</tt> (<tt>crossing</tt>, <tt>touch</tt>, <tt>jump</tt> or <tt>edge</tt>), whether the
      quantity is <tt>above_target</tt> at <tt>smaller</tt> or <tt>larger</tt> values, whether it is the <tt>chosen</tt> one, the
      <tt>change</tt> from the present value with its interval, the <tt>draws</tt> and how many had no solution, a
      <tt>summary</tt> and any <tt>problem</tt>.</outPort>
    <outPort index="1" name="Model">The model with the parameter set to the chosen solution.</outPort>
    <outPort index="2" name="Curve">The <tt>quantity</tt> and the <tt>target</tt> at each <tt>value</tt> of the search, or why
      the model fails there.</outPort>
    <outPort index="3" name="Draws">The chosen solution for each draw of the fit, or its other <tt>outcome</tt>.</outPort>
  </ports>
</knimeNode>
