<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="viability.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Viability Analysis</name>
  <shortDescription>Estimates the risk of extinction from many random projections of a model.</shortDescription>
  <fullDescription>
    <intro>
      <p>Projects any kind of model many times with random years, and gives the share of runs that have fallen below a
        threshold by each time, the quantiles of abundance, and the stochastic growth rate.</p>
      <p>Choose any of these sources of chance, in the dialog or in tables:</p>
      <ul>
        <li>Several matrices, of which one is drawn for each step: with equal chances, with weights, or as a Markov
          chain.</li>
        <li>Parameters that are drawn each year from a beta, lognormal or normal distribution, whose mean is the
          parameter's value.</li>
        <li>Catastrophes, which change parameters for a year or kill a share of the population. For floods in a nesting
          model, multiply <tt>k1</tt>.</li>
        <li>Years that are drawn from an input series.</li>
        <li>The uncertainty of a fit, drawn once for each run.</li>
        <li>The fates of individuals, in a matrix model.</li>
      </ul>
      <p>The rates of a matrix from a table are named as in <tt>survive_juvenile_to_adult</tt> and
        <tt>breed_adult_to_egg</tt>.</p>
      <p>A table of scenarios compares management options on the same random years. The results depend on the seed, but
        not on the number of threads, nor on how the runs are divided into shards.</p>
      <p>A run that fails, as by a negative rate, ends the analysis with its number and the cause. None is left out.</p>
    </intro>
    <option name="Steps">How many steps each run takes. In continuous time a step is a year, unless it is given another
      length.</option>
    <option name="Runs">How many random projections to make, in all shards together. With 1,000 the standard error of a
      risk is at most 0.016, and with 10,000 at most 0.005.</option>
    <option name="Quasi-extinction threshold">A run is extinct from the first census at which the counted abundance is
      below this, or is 0. It goes on for the mean and the quantiles.</option>
    <option name="Stages to count">The stages, states, populations or outputs whose sum is the abundance, as in
      <tt>juvenile, adult</tt>. By default it is the output <tt>total</tt>, or for want of one all populations or states
      but the running totals.</option>
    <option name="Starting values">Values that replace the model's own and the table's: one for every stage in order, or
      some by name, as in <tt>adult=20</tt>. Of several matrices, the first gives the start. If no stage has a value, each
      starts at 1, with a warning.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>. Scenarios act
      on these.</option>
    <option name="Matrices to draw from">The names of those that take turns; by default all. They must have the same
      stages.</option>
    <option name="Weights of the matrices">How often each is drawn, in their order, as in <tt>3, 1</tt>. The weights need
      not sum to 1.</option>
    <option name="Beta: standard deviations">Parameters between 0 and 1, such as survival, each with its standard deviation
      from year to year: <tt>s1=0.05, s2=0.02</tt>.</option>
    <option name="Lognormal: standard deviations">The same for parameters above 0, such as fertility. The standard
      deviation is that of the parameter, and not of its logarithm.</option>
    <option name="Normal: standard deviations">The same for parameters that may have either sign, such as a rate of
      increase. Draws are not cut off at 0.</option>
    <option name="Correlations">Pairs of drawn parameters with their correlation within a year, as in
      <tt>s1:s2=0.8, s1:f=-0.3</tt>. It is that of the normal scores from which the values are made. Other pairs have
      none.</option>
    <option name="Autocorrelations">Drawn parameters with the correlation of their normal scores from one year to the next,
      as in <tt>s1=0.5</tt>.</option>
    <option name="Catastrophe: probability a year">The chance of a catastrophe in each year: 0.05 for once in 20
      years. In a model without a calendar it is the chance in each step or unit of time, unless the length of a year is
      given.</option>
    <option name="Catastrophe: multiplies">What it does. A parameter or input is multiplied for that year, as in
      <tt>k1=0.1</tt>. A stage, or <tt>all</tt>, is multiplied at the end of the year: <tt>all=0.7</tt> kills 30%.</option>
    <option name="Resample the years of">Input series, such as <tt>rain</tt>. Each year of a run is one of the whole years
      that they all cover, drawn with equal chances.</option>
    <option name="Demographic noise">Follows whole individuals in a matrix model: their fates are multinomial, and births
      are Poisson. The counts must be numbers of individuals, and not densities.</option>
    <option name="Include the uncertainty of a fit">If the model comes from Fit to Data, each run takes one of the fit's
      sets of parameter values.</option>
    <option name="Include the scatter of a one-step fit">If the model was fitted one step ahead, the population strays
      from it in each step as much as it did in the data.</option>
    <option name="Random seed">The same seed gives the same runs.</option>
    <option name="Baseline scenario">The one with which the others are compared.</option>
    <option name="Matrix of the first step">For a Markov chain whose next year is known. By default it is drawn with the
      chances of the long run.</option>
    <option name="Length of a step">For continuous time: the time from one census to the next. The threshold is tested at
      the censuses only, so take short steps if the low point of a year matters.</option>
    <option name="Length of a year">The time for which a drawn parameter, a catastrophe or a resampled year holds, in the
      model's unit. Without a calendar it is one step or unit of time: give 365 for a model in days, and 1 to confirm it.
      Years count from the start. Matrices are drawn for every
      step.</option>
    <option name="Quantiles in percent">The quantiles of abundance to report. They are within 0.4% of those of the
      runs.</option>
    <option name="Long runs for lambda">A matrix model's stochastic lambda and elasticities come from further runs, of which
      840 steps each are measured. By default there are from 100 to 10,000, and fewer for a very large matrix. 0 leaves
      them out.</option>
    <option name="Tolerance">That of the solver in continuous time.</option>
    <option name="Shard">Makes only a part of the runs: <tt>2/8</tt> is the second of eight. Join the <tt>parts</tt> of all
      shards, and give them to a node with the same model, tables and settings but no shard.</option>
    <option name="Threads">The most threads to use; 0 for as many as are allowed. It does not change the results.</option>
    <option name="State name column">The column of names in the table of starting values; by default one headed
      <tt>stage</tt>, <tt>state</tt> or <tt>name</tt>, or the first if it holds text.</option>
    <option name="State value column">The column of numbers in that table; by default one headed <tt>value</tt> or
      <tt>count</tt>, or the only one with any digits.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">A model of any kind, or several matrices with the same stages.</inPort>
    <inPort index="1" name="Starting state">Values that replace the model's own: a row for each stage, with its name and
      its count, or one row with a column for each stage.</inPort>
    <inPort index="2" name="Environments">The columns <tt>matrix</tt> and <tt>weight</tt>. Or for a Markov chain
      <tt>from</tt>, <tt>to</tt> and <tt>probability</tt>, or <tt>from</tt> and a column for each matrix that can
      follow.</inPort>
    <inPort index="3" name="Noise">A row for each drawn parameter, with <tt>parameter</tt>, <tt>distribution</tt>
      (<tt>beta</tt>, <tt>lognormal</tt> or <tt>normal</tt>), and <tt>sd</tt> or <tt>cv</tt>. Optional are <tt>mean</tt>,
      <tt>autocorrelation</tt>, and for correlations a column named after each parameter. Missing correlations are
      0.</inPort>
    <inPort index="4" name="Catastrophes">The columns <tt>catastrophe</tt>, <tt>probability</tt>, <tt>target</tt> (a
      parameter, input, stage or <tt>all</tt>), and <tt>multiply</tt> or <tt>set</tt>. Rows with the same name strike
      together.</inPort>
    <inPort index="5" name="Scenarios">A column <tt>scenario</tt>, and one for each parameter: <tt>0.2</tt> sets it,
      <tt>x1.1</tt> multiplies it, and a missing cell leaves it. Or a row for each change, with <tt>scenario</tt>,
      <tt>parameter</tt>, and <tt>set</tt> or <tt>multiply</tt>.</inPort>
    <inPort index="6" name="Parts">The parts of all shards, in any order. They are merged, and nothing is run.</inPort>
    <outPort index="0" name="Risk">A row for each census: <tt>scenario</tt> if there is a table of them, <tt>time</tt>, the
      share <tt>extinct</tt> by then with its Monte Carlo standard error and 95% interval (<tt>extinct_se</tt>,
      <tt>extinct_lower</tt>, <tt>extinct_upper</tt>), the <tt>mean</tt> abundance, its quantiles such as <tt>q50</tt>, and
      <tt>date</tt> if the model has a calendar.</outPort>
    <outPort index="1" name="Summary">A row for each scenario: the risk at the end, <tt>median_time</tt> and
      <tt>mean_time_if_extinct</tt> from the start, <tt>stochastic_lambda</tt> with its interval,
      <tt>mean_matrix_lambda</tt>, and <tt>tuljapurkar_lambda</tt>. <tt>tuljapurkar_lambda_sample</tt> has the covariances
      of n matrices times n / (n - 1), as R's popbio does. <tt>note</tt> says what lambda leaves out, or why it is missing.
      The baseline's <tt>extinct</tt> and <tt>stochastic_lambda</tt> are also flow variables.</outPort>
    <outPort index="2" name="Differences">For each scenario but the baseline, and each census: its risk less the baseline's,
      as <tt>difference</tt>, with the standard error and 95% interval of paired runs.</outPort>
    <outPort index="3" name="Elasticities">For each cell of a matrix model: its <tt>mean_rate</tt>, and the
      <tt>sensitivity</tt> and <tt>elasticity</tt> of stochastic lambda. The elasticity is the sum of
      <tt>elasticity_to_mean</tt> and <tt>elasticity_to_variation</tt>.</outPort>
    <outPort index="4" name="Parameters">For each parameter of a stage model that no other defines: the <tt>elasticity</tt>
      of stochastic lambda to its value, with its standard error.</outPort>
    <outPort index="5" name="Parts">The counts behind all other tables, for merging shards.</outPort>
  </ports>
</knimeNode>
