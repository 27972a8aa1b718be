<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-bifurcation.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Bifurcation Plot</name>
  <shortDescription>Draws equilibria, cycles and orbit diagrams along a parameter, or the boundaries of stability in a plane.</shortDescription>
  <fullDescription>
    <intro>
      <p>Draws the results of Bifurcation Analysis. Given its branches, it shows the numbers at which the population can
        stay or cycle, against the parameter.</p>
      <ul>
        <li>A solid line is stable, a dashed one unstable, and a dotted one neutral or undecided. Where lines coincide,
          the stable one is on top.</li>
        <li>Interior equilibria are blue, those on the boundary green, and extinction is black. Cycles have other
          colours, by their period, and a line for each of their steps.</li>
        <li>Special points have a symbol for each kind. Labels never overlap: one that finds no room is left out, and
          appears when the view is zoomed.</li>
        <li>A ring marks a change of stability that is not among the points. If the table has no row at the change, the
          ring stands halfway between two rows, and has no label.</li>
        <li>The envelope has dots at the least and the greatest value of each run. A grey band joins neighbouring runs that swing.</li>
      </ul>
      <p>Given the curves instead, it shows the plane of the two parameters, with a colour for each kind of curve. A
        curve is solid where stability changes across it, and dashed where it does not.</p>
      <p>It also draws the output <tt>attractor</tt> of Parameter Sweep as an orbit diagram: alone if that is the data,
        or in grey beneath the branches if it is given at its own input. Dots are darker where a run spends more of its
        time, and those of undecided runs are orange.</p>
      <p>Rows are joined in their order, so do not sort the table. A value that is missing or infinite, or is zero or
        negative on a logarithmic axis, leaves a gap and gives a warning. The limits are 64 panels, 5,000 points,
        20,000 separate lines and a million rows in a table, or 5 million in an orbit diagram.</p>
    </intro>
    <option name="Kind of plot">By default a table with the columns <tt>curve</tt> and <tt>boundary</tt> holds curves,
      one with <tt>stable</tt> holds branches, and one with <tt>regime</tt> an orbit diagram.</option>
    <option name="Parameter column">The column along the x axis. By default it is the first numeric one that is not a
      fixed column of the analysis.</option>
    <option name="Y columns">The stages or outputs to draw, each in its own panel. By default it is <tt>total</tt> if
      there are several stages, or else the first four columns after the parameter. For curves it is the second
      parameter, and with an orbit diagram its quantity.</option>
    <option name="Labels of points">What is written beside a special point. The parameter's value has four
      digits.</option>
    <option name="Draw the envelope's mean">Adds each attractor's mean over time, as a line of dashes and dots.</option>
    <option name="Logarithmic x axis">Gives each factor of ten the same width.</option>
    <option name="Logarithmic y axis">Gives each factor of ten the same height. Extinction then has no place in the
      plot.</option>
    <option name="Rows to draw">Conditions on the rows of the data, separated by commas, as in <tt>period&lt;=4</tt> or
      <tt>boundary=true</tt>. Each is a column, one of <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value. A special point
      is marked only if its row of the branches meets them.</option>
    <option name="Rows of the attractor input">The same for an orbit diagram beneath branches, as in <tt>s=0.5</tt> for one
      line of a sweep over two parameters.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis; by default the parameter's name.</option>
    <option name="Y axis label">The text beside the y axis; by default each column's name.</option>
    <option name="X axis from">The value at the left edge. The y axis suits what lies between the two edges.</option>
    <option name="X axis to">The value at the right edge.</option>
    <option name="Y axis from">The value at the lower edge of every panel.</option>
    <option name="Y axis to">The value at the upper edge of every panel. Set it if a branch grows without bound.</option>
    <option name="Legend">Where the legend stands. It never covers the plot. By default it is to the right, or below if
      the picture is narrow or its type can be larger there.</option>
    <option name="Heading of the legend">The text above its entries.</option>
    <option name="Leave out the grid lines">Some journals want panels without them.</option>
    <option name="Tell lines apart by">With patterns, the curves in a plane of two parameters are black, and told apart
      by symbols. That is the default if a printed width is set. Dashes always show stability.</option>
    <option name="Letter the panels">Begins their headings with (a), (b) and so on, to which a caption can
      refer.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Text and lines grow with a large image, so that it is sharper
      in print.</option>
    <option name="Height in pixels">The height of the image.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">The branches or the curves of Bifurcation Analysis, or the attractor of Parameter
      Sweep.</inPort>
    <inPort index="1" name="Points">Optional: the special points of the same analysis.</inPort>
    <inPort index="2" name="Envelope">Optional: the envelope of the same analysis.</inPort>
    <inPort index="3" name="Attractor">Optional: the attractor of a Parameter Sweep over the same parameter, to lie beneath
      the branches.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Bifurcation Plot">The plot. Point at a line or a point to read its values. Drag a box or turn
      the mouse wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
