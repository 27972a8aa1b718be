<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="matrix-analysis.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Matrix Analysis</name>
  <shortDescription>Growth rate, sensitivities, transients and life history of each matrix.</shortDescription>
  <fullDescription>
    <intro>
      <p>Says how fast a population grows in the long run (<tt>lambda</tt>), which rates that depends on most (the
        elasticities), how far it may stray on the way, and how long its members live and when they breed. It takes
        numeric matrices and stage models. Seasons are multiplied into one step, and all times are in steps.</p>
      <p>A quantity that is undefined has a missing cell, and the column <tt>problem</tt> says why. In a batch, a bad
        matrix costs only its own rows. Survival above 1, and a stage in which nobody dies, get a warning.</p>
      <p>Life histories need survival told from fertility. Where the model does not say which is which, the first row
        counts as fertility. Rates that depend on the density or the time are taken at one point, which the column
        <tt>evaluated_at</tt> names. A harvest of a share at every step is part of the matrix; other events are left
        out, with a warning.</p>
      <p>For a single matrix, <tt>lambda</tt> and <tt>R0</tt> are also flow variables. The manual's page on matrix
        analysis defines every column.</p>
    </intro>
    <option name="Matrix">One matrix of several, if the others are not wanted.</option>
    <option name="Cells to list">A cell that is 0 has a sensitivity too: what lambda would gain if that transition
      could happen.</option>
    <option name="List the cells season by season">Gives the effect of each season's own rates on the lambda of the
      whole step. The elasticities of each season sum to 1.</option>
    <option name="Starting values">The population whose own transients and coefficients are wanted: a number for every
      stage in order, or some by name, as in <tt>adult=20</tt>. A stage that is not named keeps the model's own start, or
      else 0. Without any start, the columns
      that end in <tt>_start</tt> and the coefficients stay empty.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5, K=100</tt>.</option>
    <option name="Counts to evaluate at">The counts at which rates that depend on the density are taken, as in
      <tt>adult=200</tt>. Stages that are not named are empty. Without any, the rates are those at zero density.</option>
    <option name="Time to evaluate at">The time at which rates that change with time, or with an input, are taken.</option>
    <option name="Stage of the newborn">Where the cohort begins that gives the ages and the age at maturity. If this is
      empty, it is spread over the stages as the offspring of a stable population are.</option>
    <option name="Last age to list">If this is empty, ages are listed until 99.9% of the cohort have died and 99.9% of
      its offspring are born, but for at most 1,000 steps more than there are stages.</option>
    <option name="Eigenvalues to list">How many of each matrix, the largest first, with their eigenvectors.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">One or more matrices, or a stage model.</inPort>
    <outPort index="0" name="Summary">A row for each matrix: <tt>lambda</tt>, <tt>damping_ratio</tt>, <tt>R0</tt>, three
      generation times, bounds on transients, <tt>irreducible</tt>, <tt>primitive</tt>, the <tt>period</tt> of
      oscillation, <tt>age_at_maturity</tt>, <tt>momentum</tt>, the transients of an even start and of the given one, and
      a <tt>note</tt> on what is doubtful.</outPort>
    <outPort index="1" name="Stages">A row for each stage: <tt>stable_stage</tt>, <tt>reproductive_value</tt>,
      <tt>life_expectancy</tt> and its variance, <tt>lifetime_offspring</tt>, and the sums of the stage's
      <tt>survival</tt>, <tt>fertility</tt> and <tt>elasticity</tt>.</outPort>
    <outPort index="2" name="Cells">A row for each cell: <tt>from_stage</tt>, <tt>to_stage</tt>, <tt>sensitivity</tt>,
      <tt>elasticity</tt>, the <tt>rate</tt> and its parts <tt>survival</tt> and <tt>fertility</tt>, and the
      <tt>season</tt>.</outPort>
    <outPort index="3" name="Parameters">A row for each parameter: <tt>sensitivity</tt>, <tt>elasticity</tt> and
      <tt>value</tt>. A numeric matrix has none.</outPort>
    <outPort index="4" name="Ages">A row for each age: survivorship <tt>lx</tt>, fertility <tt>mx</tt> and the
      <tt>life_expectancy</tt> that remains.</outPort>
    <outPort index="5" name="Eigenvalues">A row for each: <tt>number</tt>, <tt>re</tt>, <tt>im</tt>, <tt>modulus</tt>,
      <tt>period</tt>, and the coefficient of the start.</outPort>
    <outPort index="6" name="Eigenvectors">A row for each eigenvalue and stage, with the right and the left
      eigenvector.</outPort>
  </ports>
</knimeNode>
