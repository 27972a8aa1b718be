<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-life-cycle.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Life Cycle Plot</name>
  <shortDescription>Draws a matrix as its life-cycle graph or as a heat map.</shortDescription>
  <fullDescription>
    <intro>
      <p>Give either a model with stages, or a table with a row for each cell, such as the cells of Matrix Analysis or
        Life Table Response.</p>
      <p>The graph has a box for each stage and an arrow for each transition: solid blue for survival, and dashed orange
        for reproduction, cloning included. The wider an arrow, the larger its value. Rates of survival and of
        reproduction each have their own scale of widths, which is logarithmic for fertilities that span more than a
        factor of 100. Elasticities and sensitivities share one. A cell that holds both survival and reproduction gives
        two arrows, which divide its rate or its elasticity. If the two cannot be told apart, all arrows look alike.</p>
      <p>The heat map shows the matrix as it is written, with a column for each stage that individuals come from and a
        row for each that they go to. A zero is white, and a cell without a value is grey and struck through. Beyond 200
        stages, neighbouring cells are merged and show the value farthest from zero; zoom in the view to see each.</p>
      <p>A cell that a table does not list counts as 0 for rates, elasticities and contributions, and as without a value
        for anything else. Columns named <tt>survival</tt> and <tt>fertility</tt>, or <tt>U</tt>, <tt>F</tt> and
        <tt>C</tt>, tell the arrows apart.</p>
    </intro>
    <option name="Kind of plot">By default a graph for up to 20 stages, and a heat map for more, for negative values and
      for a column that is none of the quantities below. A graph can have up to 60 stages, and a heat map 2,000.</option>
    <option name="Quantity">What the arrows or the colours show: the rates, their survival or fertility part, or the
      elasticity or sensitivity of lambda. From a table, the column of that name is drawn; a column
      <tt>contribution</tt> takes the place of the rates.</option>
    <option name="Value column">For a table: any numeric column to draw instead of the quantity.</option>
    <option name="Matrix">Which of several matrices to draw; by default the first, with a warning. A table names them in
      its column <tt>matrix</tt>.</option>
    <option name="Season">One season of the model, instead of the whole step. Elasticities and sensitivities are then
      those of the whole step's lambda to that season's rates. A harvest after the season is not in its picture, and a
      note says so. A table names them in its column
      <tt>season</tt>.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>s=0.6</tt>.</option>
    <option name="Counts to evaluate at">For a model whose rates depend on the density: the numbers in its stages at
      which to take them; by default zero density.</option>
    <option name="Time to evaluate at">For a model whose rates change with time: when to take them; by default at its
      start.</option>
    <option name="From column">For a table: the stage that individuals come from.</option>
    <option name="To column">For a table: the stage that individuals go to.</option>
    <option name="Rows to draw">For a table: conditions that choose the rows of one matrix, such as
      <tt>year=1986</tt>.</option>
    <option name="Stages to draw">Only these stages, in this order. The values stay those of the whole matrix.</option>
    <option name="Layout of the graph">By default a short and simple life cycle stands in a row, and any other in a
      ring that runs clockwise from the top.</option>
    <option name="Leave out arrows below">Thins out a dense graph. With elasticities, try 0.01.</option>
    <option name="Colour scale">For a heat map. By default it diverges from zero for contributions, and if a value is
      negative. It is logarithmic if a quarter of the values that are not zero lie below a hundredth of the largest, and
      otherwise linear.</option>
    <option name="Only transitions that occur">For a heat map of sensitivities: leaves out the cells whose rate is
      0.</option>
    <option name="Leave out the numbers">By default each value is written at its arrow or in its cell, where it
      fits.</option>
    <option name="Leave out the note on the matrix">By default small print says which matrix, season and density are
      drawn, and what is assumed or left out. Leave it out if your caption says so.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under a heat map; by default "From stage".</option>
    <option name="Y axis label">The text beside a heat map; by default "To stage".</option>
    <option name="Colour bar label">The text beside the colour bar; by default the name of what it shows.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Text and lines grow with it, so a larger one is sharper in
      print.</option>
    <option name="Height in pixels">The height of the image; by default what the picture needs.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">Optional: a matrix, several matrices, or a model with stages.</inPort>
    <inPort index="1" name="Cells">Optional, instead of a model: a table with <tt>from_stage</tt>, <tt>to_stage</tt> and
      a numeric column.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Life Cycle Plot">The plot. Point at an arrow or a cell to read its value. Drag a box or turn
      the mouse wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
