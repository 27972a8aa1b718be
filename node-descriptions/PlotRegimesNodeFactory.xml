<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-regimes.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Regime Map</name>
  <shortDescription>Maps where a population dies out, settles, cycles or is chaotic, over one or two parameters.</shortDescription>
  <fullDescription>
    <intro>
      <p>Draws the regimes of Parameter Sweep. A grid gives a map, one parameter a strip, and scenarios or a Latin
        hypercube give dots. The rows may be in any order, and cells without a row, as in a missing shard, are
        hatched.</p>
      <ul>
        <li>A regime or a period has the same colour in every map, and colour-blind readers can tell all of them apart.
          The legend lists only what occurs.</li>
        <li>Cycles of 2 to 8 steps have a colour each. Those of 9 to 16 share one, and so do all longer ones. If any
          period is not whole, as in continuous time, all cycles have one colour: colour by <tt>period</tt> to see
          more.</li>
        <li>Undecided points are yellow, or black if the run failed and left a <tt>problem</tt> but no <tt>max</tt>. The
          legend counts both, and up to 200 small ones are enlarged.</li>
        <li>The curves of Bifurcation Analysis are black lines, with a symbol for each kind. It is open for the curves
          of a map's cycles. Give both nodes the same model with the same values: the plot cannot check that.</li>
      </ul>
      <p>Where points share a pixel, it shows the one least like those around it, so thin regions stay visible. A point
        that comes twice is refused if the results differ, and otherwise gives a warning. The limits are 20 million
        cells, 5 million if they are coloured by a number, and a million scattered points.</p>
    </intro>
    <option name="X column">The column along the x axis. By default it is the first one before <tt>regime</tt> that
      varies.</option>
    <option name="Y column">The column up the y axis. By default it is the next one that varies, and without one the map
      is a strip.</option>
    <option name="Colour by">A numeric column, such as <tt>lyapunov</tt>, <tt>period</tt>, <tt>mean</tt> or <tt>max</tt>,
      to show in place of the regimes. Points without a value are grey, and undecided ones keep their colours.</option>
    <option name="Colour scale">By default <tt>lyapunov</tt> and any column with negative values get two hues: blue below
      zero and red above, each over its own range. Values that span large factors get a logarithmic scale.</option>
    <option name="Colours from">The value at the lower end of the scale. By default it is the least, unless a few lie far
      below the rest. A note says if any values are beyond the scale.</option>
    <option name="Colours to">The value at the upper end. Set both ends to compare several maps.</option>
    <option name="Also draw curves that bound no stability">Adds, as dashed lines, the stretches on whose two sides the
      equilibrium or cycle is unstable.</option>
    <option name="Rows to draw">Conditions on the rows of the data, separated by commas, as in <tt>K=100</tt> for one
      value of a third parameter. Each is a column, one of <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value.</option>
    <option name="X axis scale">By default the axis is logarithmic if the values are spaced by equal factors, or are
      scattered evenly over such an axis.</option>
    <option name="Y axis scale">The same for the y axis.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis; by default the column's name.</option>
    <option name="Y axis label">The text beside the y axis; by default the column's name.</option>
    <option name="X axis from">The value at the left edge. The legend still describes all rows.</option>
    <option name="X axis to">The value at the right edge.</option>
    <option name="Y axis from">The value at the lower edge.</option>
    <option name="Y axis to">The value at the upper edge.</option>
    <option name="Legend">Where the legend stands. It never covers the plot. By default it is to the right, or below if
      the picture is narrow or its type can be larger there.</option>
    <option name="Heading of the legend">The text above its entries.</option>
    <option name="Leave out the grid lines">Some journals want panels without them.</option>
    <option name="Colour bar label">The text beside the colour bar; by default the name of what it shows.</option>
    <option name="Leave out the note under the plot">By default small print says how to read the plot, where that is
      needed. Leave it out if your caption says so.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Text and lines grow with a large image, so that it is sharper
      in print.</option>
    <option name="Height in pixels">The height of the image. By default it follows the width, and a strip is
      lower.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">The regimes of Parameter Sweep, or of several of its shards.</inPort>
    <inPort index="1" name="Curves">Optional: the curves of Bifurcation Analysis in the same two parameters, in either
      order.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Regime Map">The plot. Point at a cell or a curve to read what it is. Drag a box or turn the
      mouse wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
