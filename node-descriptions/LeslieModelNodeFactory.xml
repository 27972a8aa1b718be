<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="leslie-model.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Age Model to Leslie Matrix</name>
  <shortDescription>Turns a model with continuous age into a matrix model with age classes.</shortDescription>
  <fullDescription>
    <intro>
      <p>Divides the ages into classes of one width, for Matrix Analysis, Matrix Projection and the other matrix nodes.
        Halving the width quarters the error of the growth rate and of a projection. R0 stays the same, though with a
        quota, Allee mortality or harsh seasons only if the rates are frozen.</p>
      <p>Unless the rates are frozen, the node projects its result for four generations beside Age-Structured Solver, and
        warns if the numbers differ by more than 2%. That holds for the parameters and the start of the conversion.</p>
      <p><b>One step of the matrix is one class width.</b> With a width of 0.25 years, lambda is per quarter, lambda per
        year is its fourth power, and a generation time of 8 is 2 years. The matrix is named after its step, and the
        width is the flow variable <tt>class_width</tt>.</p>
      <p>The classes are named by their ages, such as <tt>0-0.25</tt> and <tt>10+</tt>, and start with the integral of
        the starting density.</p>
    </intro>
    <option name="Class width">The width of a class and the length of a step, in the age model's unit of time. By default
      it is 1 if a generation is 10 or more, and otherwise a round number that gives at least 10 steps a generation and
      mostly 40 to 100 classes. Unless the rates are frozen, it is narrowed to follow seasons and to agree with the
      solver, up to 1,200 classes. A step takes the mean of the seasons and inputs within it.</option>
    <option name="Rates">Kept rates give a stage model with the same crowding, inputs, interacting populations, sizes and
      parameters, and an output <tt>model_time</tt> unless the width is 1. Parameters that set a last age or the edge of
      a window are built in. Differential equations and events are refused. Frozen rates give a numeric matrix for each
      population, at zero density and the start time unless you give others. They leave out a quota unless you give
      the size that it reads.</option>
    <option name="Parameters">Other values for some of the age model's parameters, as in <tt>r=0.5</tt>.</option>
    <option name="Age of the open class">From this age on, rounded up to a class edge, one class holds all. By default
      there is an open class only without a last age. It then begins where the rates stop changing, or where all but one
      in a million have died.</option>
    <option name="Sizes to freeze the rates at">Values of sizes or states, as in <tt>W=2</tt>. By default every size is 0
      and every state has its starting value.</option>
    <option name="Time to freeze the rates at">For rates that change with time; by default the start.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model with continuous age.</inPort>
    <outPort index="0" name="Model">The matrix model, with fertility kept apart from survival.</outPort>
  </ports>
</knimeNode>
