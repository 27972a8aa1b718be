<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="sensitivity.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Sensitivity Analysis</name>
  <shortDescription>Finds which parameters a growth rate, an equilibrium or an abundance depends on.</shortDescription>
  <fullDescription>
    <intro>
      <p>Which rates matter most, and which are worth measuring better? Choose a quantity of any kind of model. Local
        sensitivities and elasticities give the effect of a small change in each parameter. Morris screening ranks many
        parameters over their whole ranges in few runs. Sobol indices share out the variance of the quantity among them, with
        intervals.</p>
      <p>The rates of a numeric matrix are named <tt>survive_FROM_to_TO</tt> and <tt>breed_FROM_to_TO</tt>, after its stages.
        The flow variable <tt>quantity</tt> holds the quantity at the model's own values.</p>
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
    <option name="Method">Local sensitivities need no ranges. For k parameters, screening takes k + 1 runs a trajectory, and
      Sobol indices take k + 2 a base sample, or 2k + 2 from a fit.</option>
    <option name="Parameters vary">Independently over ranges, or together as the draws of Fit to Data do. Those are correlated,
      so the indices are then named <tt>explained</tt>, the share of the variance that knowing the parameter would remove, and
      <tt>unique</tt>, the share that would be left if all the others were known.</option>
    <option name="Parameters to vary">Names, each with a range if you like: <tt>K=50:150</tt>, <tt>loguniform:LOWER:UPPER</tt>,
      <tt>triangular:LOWER:MODE:UPPER</tt>, or <tt>normal:MEAN:SD</tt>, and likewise <tt>lognormal</tt> and <tt>beta</tt>. If
      neither this nor the table names any, all vary. One that is defined by others then follows them.</option>
    <option name="Default range (share either way)">A parameter without a range of its own is uniform within this share of its
      value, as far as the model accepts.</option>
    <option name="Trajectories">The number of effects of each parameter that screening takes.</option>
    <option name="Levels of the grid">The even number of values of each parameter that screening tries.</option>
    <option name="Base samples">Rounded up to a power of 2. Take more if the intervals are too wide.</option>
    <option name="Samples that fail">What to do where the model refuses the values, its run fails, or the equilibrium has
      ended. If that means a collapse, count the sample as 0. Leaving samples out understates the parameters that cause the
      failures.</option>
    <option name="Value of a sample that fails">The value that the quantity is taken to have there.</option>
    <option name="Confidence level">That of the intervals, which show the error of sampling.</option>
    <option name="Random seed">The same seed gives the same results.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5</tt>.</option>
    <option name="Starting values">Other starting values, in order or as in <tt>adult=20</tt>.</option>
    <option name="Matrix">Which one, if the model holds several that are not seasons.</option>
    <option name="Counts to evaluate at">For the growth of stages whose rates depend on the density; by default zero
      density.</option>
    <option name="Tolerance">That of the solver in continuous time. By default it is 1e-11, or 1e-8 with continuous age; for samples, 1e-7
      and 1e-5.</option>
    <option name="Threads">The most threads to use; 0 for as many as are allowed. It does not change the results.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <inPort index="1" name="Ranges">Optional: a row for each <tt>parameter</tt> to vary, with <tt>lower</tt> and <tt>upper</tt>,
      or with a <tt>distribution</tt> and its <tt>mean</tt> and <tt>sd</tt>, or its <tt>mode</tt>.</inPort>
    <outPort index="0" name="Indices">A row for each parameter. Local: <tt>sensitivity</tt>, <tt>elasticity</tt>, and the
      <tt>error</tt> of the former. Morris: <tt>mu</tt>, <tt>mu_star</tt> with its interval, and <tt>sigma</tt>. Sobol:
      <tt>first_order</tt> and <tt>total</tt>, each with its interval. Any <tt>problem</tt> comes last.</outPort>
    <outPort index="1" name="Summary">The quantity at the model's own values, the <tt>runs</tt> and how many <tt>failed</tt>.
      With Sobol indices, also its mean, standard deviation and quantiles over the samples.</outPort>
    <outPort index="2" name="Samples">The parameters and the <tt>quantity</tt> at each point of the screening, or at each
      independent sample of the Sobol indices. Empty for local sensitivities.</outPort>
  </ports>
</knimeNode>
