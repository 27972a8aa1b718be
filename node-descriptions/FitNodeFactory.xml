<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="fit.png" type="Learner" xmlns="http://knime.org/node/v4.1">
  <name>Fit to Data</name>
  <shortDescription>Estimates parameters, delays and starting values from observations.</shortDescription>
  <fullDescription>
    <intro>
      <p>Finds the values under which a model of any kind makes the observations most likely, and says how sure they
        are. The fitted model carries that uncertainty on to Viability Analysis, Solve for Target and Sensitivity
        Analysis.</p>
      <p>The table has a column of times, and one for each observed state or output. Times may be irregular, repeated
        and in any order. An empty cell is passed over, and an observation at the time of an event is taken to follow
        it.</p>
      <p>The search begins at the model's present values and at further points round them. A point at which the model
        fails does not end it. A fit that did not converge says so in its summary and as a warning. Warnings also name
        the estimates that the data cannot tell apart.</p>
    </intro>
    <option name="Estimate">Parameters, among them delays, and states, whose starting value is then estimated. All else
      keeps its value. The rates of a numeric matrix have names such as <tt>survive_young_to_adult</tt> and
      <tt>breed_adult_to_young</tt>.</option>
    <option name="Observed columns">The column of each observed state or output, as in <tt>N=count</tt>. A column that
      has the name of one needs no entry.</option>
    <option name="Time column">Numbers on the model's clock, or dates if it has a calendar. By default it is the column
      named <tt>time</tt>, <tt>date</tt>, <tt>t</tt>, <tt>year</tt>, <tt>month</tt>, <tt>week</tt> or <tt>day</tt>, or
      else the only other one.</option>
    <option name="Errors">How observations scatter round the model. Poisson suits counts of independent individuals,
      and the negative binomial counts that vary more. Both take whole numbers only.</option>
    <option name="Scale">Where the squares are taken. The logarithmic scale suits errors that grow in proportion to the
      population, and takes no zeros. The square root does.</option>
    <option name="Add before taking logarithms">Added to observations and predictions alike, so that zeros have a
      logarithm. The estimates depend on it.</option>
    <option name="Predict">A whole trajectory takes the model to be exact and the observations to have errors. One step
      ahead takes the observations to be exact and the population to vary: the model is set to each observation, and
      predicts the next. A long gap then counts less, and replicates count as their mean. That also suits a chaotic
      model.</option>
    <option name="Start">At the first observation, each group starts at its own first time. Observed states start from
      their values there, and an observed total scales the states that it adds up. A first count has an error as the
      others do, so these starts are estimated for each group. Take them as exact only if they are, as in a stocked
      culture. One step ahead they always are.</option>
    <option name="Group column">A column, such as a site or a replicate, whose values divide the rows into populations.
      Each has a run of its own. By default it is the column named <tt>group</tt>, if there is one.</option>
    <option name="The fitted model starts">For a forecast, start it at the last observation. It then has the history
      that its delays need, and its age distribution. As observed, it is set to each observation on the way
      there.</option>
    <option name="Parameters">Values for parameters. For one that is estimated, this is where the search
      begins.</option>
    <option name="Starting values">Values for states at the start. For one that is estimated, this is where the search
      begins.</option>
    <option name="Lower bounds">The least value of an estimate. Without one it may be negative, unless it is a starting
      value or the model refuses that.</option>
    <option name="Upper bounds">The greatest value of an estimate. With both bounds, the starting points cover the range
      between them. Otherwise they lie between a quarter of the present value and four times it.</option>
    <option name="Estimate for each group">The estimates of which each group has its own. The groups share the
      others.</option>
    <option name="Parameters given by columns">Parameters whose value in each group is known, such as a treatment, as in
      <tt>h=effort</tt>. A group whose cells are empty has the model's value, or the estimate if it is one.</option>
    <option name="Group of the fitted model">The group whose estimates and start the fitted model gets.</option>
    <option name="Fit only">The observed variables whose errors count. The others only set the model's state, at the
      start or one step ahead.</option>
    <option name="Weight column">A row of weight 2 is as precise as the mean of two rows of weight 1. For known standard
      errors, use one over their square. A row of weight 0 is left out.</option>
    <option name="Each variable has its own scatter">Estimates a standard deviation or a size for each variable. Choose
      this where they are in different units, or else the one with the largest numbers decides the fit.</option>
    <option name="Use observations from">Rows with earlier times are left out.</option>
    <option name="Use observations up to">Rows with later times are left out.</option>
    <option name="Time to run in before fitting">Observations less than this after a group's first are not fitted, but
      still set the model's state. One step ahead, make it longer than the delays.</option>
    <option name="Length of the model's time unit">As the table counts time. For a table in weeks and a model whose
      step is two weeks, this is 2. The tables of the fit keep the table's times, and the fitted model keeps its own.</option>
    <option name="Data date order">Whether a date such as 01/03/2020 begins with the day or with the month. Dates that
      begin with the year are always read.</option>
    <option name="Predict up to">A time after the last observation, to which the curves and their bands go on.</option>
    <option name="Intervals">The profile likelihood fits again along each estimate, and follows a lopsided uncertainty.
      The bootstrap fits again to data made from the fit, and takes longest. Standard errors give symmetric
      intervals.</option>
    <option name="Bootstrap samples">How many sets of data are made and fitted.</option>
    <option name="Confidence level">The share of studies for which an interval or a band holds the truth.</option>
    <option name="Starting points">How many searches are made, of which the best counts. The first begins at the model's
      present values. Every second one fits the early observations first, which finds the period of a cycle.</option>
    <option name="Most steps of a search">A search that is still improving after so many has not converged.</option>
    <option name="Random seed">Fixes the starting points and the bootstrap samples.</option>
    <option name="Tolerance">That of the solver, for a model in continuous time.</option>
    <option name="Matrix">The matrix to fit, if the model has several that are not seasons.</option>
    <option name="Threads">The most threads to work on, or 0 for as many as are allowed. The results do not depend on
      it.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind.</inPort>
    <inPort index="1" name="Data">The observations.</inPort>
    <outPort index="0" name="Estimates">A row for each: <tt>parameter</tt>, its <tt>group</tt> if the data have groups,
      <tt>estimate</tt>, <tt>std_error</tt>, the interval from <tt>lower</tt> to <tt>upper</tt>, the <tt>guess</tt> at
      which the search began, and any <tt>problem</tt>.</outPort>
    <outPort index="1" name="Summary">One row: whether the fit <tt>converged</tt>, <tt>sse</tt>, the scatter
      <tt>sigma</tt> or <tt>size</tt>, <tt>log_likelihood</tt>, <tt>aic</tt> and its like, <tt>r_squared</tt>, and the
      warnings as <tt>problem</tt>. <tt>converged</tt>, <tt>sse</tt> and <tt>aic</tt> are also flow variables.</outPort>
    <outPort index="2" name="Residuals">A row for each observation that was fitted: <tt>variable</tt>, <tt>time</tt>,
      <tt>observed</tt>, <tt>fitted</tt>, the <tt>residual</tt> on the scale of the fit, the same <tt>standardised</tt>,
      and its <tt>weight</tt>.</outPort>
    <outPort index="3" name="Prediction">The <tt>fitted</tt> curves with the <tt>observed</tt> values, the band of the
      curve from <tt>confidence_lower</tt> to <tt>confidence_upper</tt>, and that of a new observation from
      <tt>lower</tt> to <tt>upper</tt>. Time Series Plot draws it.</outPort>
    <outPort index="4" name="Correlations">A row for each pair of estimates: <tt>parameter</tt>, <tt>other</tt> and the
      <tt>correlation</tt> of their errors.</outPort>
    <outPort index="5" name="Fitted model">The model with the estimates and their uncertainty. An estimated starting
      value of <tt>N</tt>, or that of a restart, becomes the parameter <tt>N_start</tt>.</outPort>
  </ports>
</knimeNode>
