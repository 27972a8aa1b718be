<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="evaluate.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Evaluate Expression</name>
  <shortDescription>Tabulates expressions of a model over a range of a state, a parameter or the time.</shortDescription>
  <fullDescription>
    <intro>
      <p>Gives a recruitment curve, a functional response, a seasonal rate or the curve for a cobweb diagram, without
        running the model. It takes any model that is written as text. One quantity runs through a range, and all else is held:</p>
      <ul>
        <li>The other states stay at their starting values.</li>
        <li>Every state has always had its present value. So <tt>N(t - tau)</tt> equals <tt>N</tt>, and an integral is
          taken over that constant past, to about ten digits.</li>
        <li>Parameters, starting values and the start follow a varied parameter if they are defined by it.</li>
        <li>Inputs are read at the chosen time, and a delayed input that much earlier.</li>
        <li>Events play no part.</li>
      </ul>
      <p>In a model with continuous age you can also vary <tt>age</tt>, which is the default, or a size. The expressions
        <tt>birth n</tt>, <tt>death n</tt> and <tt>init n</tt> are a population's rates and its density at the start, and
        by default you get the rates. The death rate leaves out continuous harvests, which are <tt>harvest n</tt>.
        A size that is neither varied nor held is 0, with a warning.</p>
      <p>A value that is undefined or infinite, such as a division by zero or an input beyond its table, gives an empty
        cell. One warning counts them and names the first. A parameter that is varied beyond what the model allows gets
        a warning too.</p>
    </intro>
    <option name="Expressions">What to tabulate, separated by commas: names of the model, or any expressions in its
      language, such as <tt>b * N / (1 + N)</tt>. <tt>N'</tt> is a state's rate of change, and <tt>next N</tt> its value
      after one step of a map or a stage model, so <tt>N' / N</tt> is the growth per head. A column is named by its
      expression, or by a name before it, as in <tt>recruits = b * N</tt>. By default they are the rate of change or
      next value of the varied state, or of all states if none is varied, and the model's outputs.</option>
    <option name="State or parameter to vary">The name of a state or a parameter, or <tt>t</tt> for the time. By default
      it is the first state. With continuous age it may also be a size, and is <tt>age</tt> by default.</option>
    <option name="First value">Where the range begins: by default at 0, or for the time at the model's start. With
      logarithmic spacing, a ten-thousandth of the last value stands in for 0. If the model has a calendar, a time may
      be a date.</option>
    <option name="Last value">Where the range ends. By default a state goes to a round number beyond its starting value
      and beyond the size at which its growth turns into decline, a parameter to twice its value, and the time to 100
      after the first value. The age goes to the last age, or else to some four mean lifetimes.</option>
    <option name="Number of values">The number of rows, with both ends of the range.</option>
    <option name="Logarithmic spacing">Makes each value the same multiple of the one before, for a range over several
      factors of ten.</option>
    <option name="At time">The value of <tt>t</tt>, at which inputs and seasonal rates are read: a number, or a date if
      the model has a calendar. The states keep their starting values whatever it is.</option>
    <option name="Starting values">The values at which the other states are held, in place of the model's own: one for
      every state in order, or some by name, as in <tt>P=20</tt>.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Age and sizes are held at">For a model with continuous age: the age and the sizes that are not varied, as
      in <tt>age=2, W=500</tt>.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model that is written as text.</inPort>
    <outPort index="0" name="Values">A column for the varied state or parameter, or <tt>time</tt>, and then one for each
      expression.</outPort>
  </ports>
</knimeNode>
