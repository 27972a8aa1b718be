<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="ltre.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Life Table Response</name>
  <shortDescription>Says which rates make lambda differ between sites, years or treatments.</shortDescription>
  <fullDescription>
    <intro>
      <p>A life table response experiment (LTRE). An elasticity says what would matter if it changed; a contribution
        says what did. It is the difference in a rate times the sensitivity of lambda to it, halfway between the two
        matrices. The contributions add up to about the difference in lambda, and a warning says if they fall far
        from it.</p>
      <p>Contributions by parameter need stage models that differ only in the values of their parameters, as the years
        of Leslie/Usher Builder do. A matrix that is bad, or has other stages, is left out with a warning, of the mean
        too.</p>
    </intro>
    <option name="Design">The fixed design compares each matrix with a reference. The factorial one takes matrices that
      are named by two columns, such as <tt>north/1998</tt>, and gives the effect of each level (<tt>north/*</tt>,
      <tt>*/1998</tt>) and then each interaction. The random one divides the variance of lambda among the variances and
      covariances of the rates.</option>
    <option name="Reference matrix">The matrix that the others are compared with. If there is none, and no control, it is
      the mean of all.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>r=0.5</tt>. The control keeps
      its own.</option>
    <option name="Counts to evaluate at">The counts at which rates that depend on the density are taken. Without any,
      the rates are those at zero density.</option>
    <option name="Time to evaluate at">The time at which rates that change with time, or with an input, are taken.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">The matrices or stage models to compare.</inPort>
    <inPort index="1" name="Control">A single matrix or stage model as the reference, such as the same model before
      Set Parameters or Management Actions.</inPort>
    <outPort index="0" name="Cells">For each matrix and cell: <tt>from_stage</tt>, <tt>to_stage</tt>,
      <tt>contribution</tt>, <tt>difference</tt> and <tt>sensitivity</tt>. The random design has <tt>variance</tt> for
      <tt>difference</tt>, and gives each cell half of each of its covariances.</outPort>
    <outPort index="1" name="Parameters">The same for each <tt>parameter</tt>.</outPort>
    <outPort index="2" name="Summary">For each matrix: <tt>lambda</tt>, <tt>reference_lambda</tt>, their
      <tt>difference</tt> (or the <tt>variance</tt> of lambda), and the sums of the contributions, <tt>sum_by_cell</tt>
      and <tt>sum_by_parameter</tt>. The parameters explain <tt>difference_by_parameter</tt>, in which a mean is the model
      with the mean parameters, and not the mean matrix.</outPort>
    <outPort index="3" name="Pairs">In the random design, each pair of cells or of parameters once, with its
      <tt>covariance</tt> and its <tt>contribution</tt>.</outPort>
  </ports>
</knimeNode>
