<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-phase.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Phase Plot</name>
  <shortDescription>Draws phase planes, delay embeddings, return plots and cobweb diagrams.</shortDescription>
  <fullDescription>
    <intro>
      <p>Draws a simulation, a projection or field counts without a time axis, so that an equilibrium is a point and a
        cycle is a loop. Rows are taken in order of time.</p>
      <ul>
        <li>A phase plane shows one column against another, such as predators against prey.</li>
        <li>A delay embedding shows a column against its value a lag earlier. Between rows, which may be unevenly
          spaced, that value is read along a straight line.</li>
        <li>A return plot shows the value one or more steps later against the present one, with the diagonal on which
          the two are equal. A step is the median interval between rows. Where a time is skipped, rows are paired only
          if they are the right number of steps apart, and the node warns.</li>
        <li>Successive maxima are the return plot of continuous time: each peak against the one before. A smooth peak
          is read from the parabola through the three highest rows; at a corner or a jump, the highest row is
          taken.</li>
        <li>A cobweb diagram follows the steps as a staircase: from the diagonal up or down to the next value, and
          across to the diagonal again. For the map's curve, connect Evaluate Expression to the second input.</li>
      </ul>
      <p>A missing or infinite value gives a warning and leaves a gap: no line, pair or interpolation uses it, and no
        two peaks are paired across it. A row without a time is skipped, and a point that is zero or negative on a
        logarithmic axis is left out, each with a warning. Other text in a column of numbers stops the node, which
        names the cell. Two rows of a group at the same time give a warning in a phase plane, and stop the other
        kinds.</p>
      <p>A long orbit loses only the stretches that retrace it to within about a pixel, and one that crowds its panel
        is drawn with a finer line. The limits are 64 panels, 5,000 series and 20 million values.</p>
    </intro>
    <option name="Kind of plot">One of the five above. By default it is a phase plane, or a delay embedding if a lag is
      given or there is no second column.</option>
    <option name="Column to draw">The column along the x axis of a phase plane, and the only one in the other kinds. By
      default it is the first numeric column apart from time.</option>
    <option name="Second column (y axis)">The column along the y axis of a phase plane. By default it is the first
      numeric column that is left, apart from <tt>total</tt>.</option>
    <option name="Lag">How much earlier the value on the x axis is, in the unit of the time column, or in days if that
      holds dates. The model's own delay is often a good choice. By default it is the lag at which the autocorrelation
      first falls to zero. The axis label and the flow variable <tt>lag</tt> give the one that was used.</option>
    <option name="Steps ahead">How many steps or peaks later the value on the y axis is. A cycle of two steps lies on
      the diagonal if this is 2.</option>
    <option name="Least rise and fall of a peak">A peak counts only if the values rise to it and fall from it by more
      than this. Set it above the noise in field counts.</option>
    <option name="Leave out times before">Drops the transient, so that only the long-term behaviour is seen. The rows
      before this time are not used at all, not even as the past of a delay embedding. It may be a date if the times are dates, or if
      the table has a column <tt>date</tt>.</option>
    <option name="Time column">The numbers or dates that order the rows. By default it is <tt>time</tt>, or one with a
      name such as <tt>year</tt> or <tt>date</tt>. Without one, each group's rows are steps 0, 1, 2 and so on.</option>
    <option name="Group column">A column, such as a site or a starting value, whose values divide the rows into
      separate orbits. Rows where it is empty form the group "(missing)". By default, matrices that were projected
      side by side are told apart by their column <tt>matrix</tt>.</option>
    <option name="Rows to draw">Conditions on the rows, separated by commas, as in <tt>site=North, time&lt;=500</tt>.
      Each is a column, one of <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value or a date.</option>
    <option name="Panels">Whether the groups share one panel, or each has its own. All panels show the same
      ranges.</option>
    <option name="Draw as">Whether an orbit is drawn as lines, as points or as both. Points suit a map or a matrix
      model.</option>
    <option name="Leave the start and direction unmarked">Otherwise a ring marks the first point that is drawn, and a
      few arrowheads lie along the line.</option>
    <option name="Logarithmic x axis">Gives each factor of ten the same width.</option>
    <option name="Logarithmic y axis">Gives each factor of ten the same height.</option>
    <option name="Curve's x column">The present value in the table of the curve. By default it is the column named like
      the column to draw, or else the first numeric one.</option>
    <option name="Curve's y column">The next value in the table of the curve. By default it is <tt>next N</tt> for an x
      column <tt>N</tt>, or else the only other numeric column.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis; by default such as <tt>N</tt> or <tt>N(n)</tt>.</option>
    <option name="Y axis label">The text beside the y axis; by default such as <tt>P</tt> or
      <tt>N(n + 1)</tt>.</option>
    <option name="X axis from">The value at the left edge.</option>
    <option name="X axis to">The value at the right edge.</option>
    <option name="Y axis from">The value at the lower edge of every panel.</option>
    <option name="Y axis to">The value at the upper edge of every panel.</option>
    <option name="Legend">Where the legend stands. It never covers the plot. By default it is to the right, or below if
      the picture is narrow or its type can be larger there.</option>
    <option name="Heading of the legend">The text above its entries.</option>
    <option name="Leave out the grid lines">Some journals want panels without them.</option>
    <option name="Tell lines apart by">With patterns, up to eight lines differ in their dashes or symbols, or in
      lightness, and so survive grey print. That is the default if a printed width is set.</option>
    <option name="Letter the panels">Begins their headings with (a), (b) and so on, to which a caption can
      refer.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Beyond 600 by 500 pixels, text and lines grow with the
      image, so a larger one is sharper in print.</option>
    <option name="Height in pixels">The height of the image.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">A trajectory, or another table with a row for each time.</inPort>
    <inPort index="1" name="Curve">Optional: the map's curve for a cobweb diagram or a return plot, as a table of
      present and next values.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Phase Plot">The plot. Point at an orbit to read its values and its time. Drag a box or turn
      the mouse wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
