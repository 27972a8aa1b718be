<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-series.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Time Series Plot</name>
  <shortDescription>Draws columns against time as lines and bands, with observations as points.</shortDescription>
  <fullDescription>
    <intro>
      <p>Draws a projection, a simulation or any other table against time. Each y column gives a line, or a line for
        each group, which joins its rows in order of x. A second table, such as field counts, is drawn over the lines as
        open symbols. Its times and values must be in the same units as the data's.</p>
      <p>These tables need no settings:</p>
      <ul>
        <li>The prediction of Fit to Data gives the observations over the fitted curve and its two bands, in a panel for
          each variable and group.</li>
        <li>The first output of Viability Analysis or Viability from Counts gives a curve of extinction for each scenario
          or group, in the band of its error, on an axis from 0 to 1. With counts at the second input, it gives a fan of
          the quantiles of abundance.</li>
      </ul>
      <p>If the values are all above zero, and on a linear axis every line would lie in the lowest hundredth for most of
        its rows, the y axis is made logarithmic. The label of a logarithmic axis always ends in "(log scale)".</p>
      <p>No value is left out without a warning:</p>
      <ul>
        <li>A missing or infinite y value leaves a gap in its line. A value with a gap on both sides is drawn as a
          dot.</li>
        <li>Zero and negative values have no place on a logarithmic axis, and are treated as missing there.</li>
        <li>A band has a gap where an edge is missing, or the lower lies above the upper. Between two gaps it is a bar.
          An edge that is infinite, or zero or less on a logarithmic axis, runs out of the panel.</li>
        <li>A row whose x value cannot be drawn is skipped.</li>
        <li>Text that is not a number, in an x or y column, stops the node, which names the cell.</li>
      </ul>
      <p>The x column may hold dates, written as in <tt>2020-05-31</tt> or <tt>2020-05-31 14:30</tt>, and the axis is
        then a calendar. A trajectory with both <tt>time</tt> and <tt>date</tt> is drawn against its time, unless you
        choose the date or the observations are dated.</p>
      <p>The eight colours suit colour-blind readers, and with four patterns they tell 32 series apart. With more, the
        groups are drawn alike; with more than 32 y columns there is no legend, and more than 32 lines in a panel lose their
        bands. The limits are 64 panels, and for each
        table 5,000 series and 20 million values. A long series keeps all its peaks and troughs.</p>
    </intro>
    <option name="Show">The kind of picture. It fills the settings that are left empty. Extinction curves draw
      <tt>extinct</tt> between <tt>extinct_lower</tt> and <tt>extinct_upper</tt>. A fan draws the median <tt>q50</tt>, or
      else <tt>mean</tt>, in bands between the other quantiles, such as <tt>q2.5</tt> and <tt>q97.5</tt>. Fans have a
      panel each, all with one y axis, which is logarithmic if they are very wide. The last choice treats every table
      alike.</option>
    <option name="X column">The column along the x axis. By default it is <tt>time</tt>, or one with a name such as
      <tt>year</tt>, <tt>day</tt> or <tt>week</tt>, or else the first numeric column.</option>
    <option name="Y columns">The columns to draw. By default they are all numeric columns, apart from the x column, the
      group column, any by whose value rows are chosen, and those that name a matrix. Where matrices that were projected
      side by side share a panel, the default is their <tt>total</tt>.</option>
    <option name="Group column">A column, such as a site or a scenario, whose values divide the rows into separate
      series. Rows where it is empty form the group "(missing)". If the observations have a column of the same name,
      they are divided too; if not, they appear with every group. By default, matrices that were projected side by side
      are told apart by their column <tt>matrix</tt>, and the results of a fit or a viability analysis by
      <tt>scenario</tt> or <tt>group</tt>.</option>
    <option name="Variable column">In a long table, the column that says which quantity a row holds. Its values then
      count as y columns do, for colours, panels and the observations.</option>
    <option name="Lower edges of bands">Columns that each give the foot of a band around a line. With one y column, list
      several for bands within bands. With more, list one for each y column, in the same order.</option>
    <option name="Upper edges of bands">The top of each of those bands, in the same order.</option>
    <option name="Columns of points">Columns of the data that are drawn as open symbols, in the same order as the y
      columns. Their empty cells are passed over without a warning, and so is the gap in a line where a
      row has only a point. The points of a second table are then filled.</option>
    <option name="Rows to draw">Conditions on the rows of the data, separated by commas, as in
      <tt>site=North, time&gt;=100</tt>. They are written as for the observations.</option>
    <option name="Panels">Whether everything shares one panel, or each y column or each group has its own. Panels share
      the x axis, but each has its own range in y. By default the variables and groups of a long table, and fans, have
      a panel each as far as 36 panels allow, and all else shares one.</option>
    <option name="Draw as">Whether the data is drawn as lines, as points or as both. Observations are always
      points.</option>
    <option name="Logarithmic x axis">Gives each factor of ten the same width.</option>
    <option name="Logarithmic y axis">Gives each factor of ten the same height, so that steady growth or decline is a
      straight line.</option>
    <option name="Never choose a logarithmic y axis">Keeps the y axis linear even where most of the values cannot be
      told from zero.</option>
    <option name="Observed x column">The time of the observations. By default it is the column named like the x column,
      or else it is guessed in the same way.</option>
    <option name="Observed y columns">The observed values. By default they are the columns named like y columns or, if
      there are none, the other numeric columns. Each takes the colour and the panel of the y column of its name. Where
      the names differ, list as many observed columns as y columns, in the same order.</option>
    <option name="Observed group column">The column that divides the observations as the group column divides the data,
      if it has another name.</option>
    <option name="Observations to draw">Conditions on the rows of the observations, separated by commas, as in
      <tt>set=4, day&lt;=400</tt> or <tt>date&gt;=2020-05-31</tt>.
      Each is a column, one of <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value. A row
      must meet them all, except that <tt>set=3, set=4</tt> takes both sets. An empty cell meets only <tt>!=</tt>. A
      value that no row has is refused.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis, such as <tt>Time (years)</tt>; by default the name of the x
      column, with its unit if a calendar has put dates beside it.</option>
    <option name="Y axis label">The text beside the y axis; by default the names of up to three y columns, or else
      "abundance" for stages with their total, or "value".</option>
    <option name="X axis from">The value at the left edge, or a date if the axis holds dates. The y axis suits what lies
      between the two edges.</option>
    <option name="X axis to">The value at the right edge.</option>
    <option name="Y axis from">The value at the foot of every panel. What lies below it is cut off.</option>
    <option name="Y axis to">The value at the top of every panel, such as 0.05 to see small risks.</option>
    <option name="Legend">Where the legend stands. It never covers the plot. By default it is to the right, or below if
      the picture is narrow or its type can be larger there.</option>
    <option name="Heading of the legend">The text above its entries.</option>
    <option name="Leave out the grid lines">Some journals want panels without them.</option>
    <option name="Tell lines apart by">With patterns, up to eight lines differ in their dashes or symbols, or in
      lightness, and so survive grey print. That is the default if a printed width is set.</option>
    <option name="Letter the panels">Begins their headings with (a), (b) and so on, to which a caption can
      refer.</option>
    <option name="Leave out the note under the plot">By default small print says how to read the plot, where that is
      needed. Leave it out if your caption says so.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Beyond 800 by 500 pixels, text and lines grow with the
      image, so a larger one is sharper in print.</option>
    <option name="Height in pixels">The height of the image.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">A table with a time column and one or more columns of values.</inPort>
    <inPort index="1" name="Observations">Optional: a table of times and observed values, drawn as points.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Time Series Plot">The plot. Point at a line, or the edge of a band, to read its values. Drag a box or turn the mouse
      wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
