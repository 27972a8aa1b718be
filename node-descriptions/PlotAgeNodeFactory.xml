<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-age.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Age Structure Plot</name>
  <shortDescription>Draws ages or stages as a heat map, profiles or pyramids, or beside observed shares.</shortDescription>
  <fullDescription>
    <intro>
      <p>Draws how a population is spread over ages or classes. The data is one of these:</p>
      <ul>
        <li>The density of Age-Structured Solver, its second output: <tt>time</tt>, <tt>age</tt> and a column for each population, in
          individuals per unit of age. Times and ages may be unevenly spaced. Of a table with a column
          <tt>stable_age</tt>, that column is drawn.</li>
        <li>The trajectory of Matrix Projection or ODE/DDE Simulation, with a column for each class.</li>
        <li>A table with a row for each class, named in a column <tt>stage</tt> or <tt>class</tt>, such as the stages of
          Matrix Analysis, whose <tt>stable_stage</tt> is drawn. It need not have a time.</li>
      </ul>
      <p>Observations are counts or shares. They have a row for each class, perhaps with a time, or a column for each
        class. Each sample is compared with the model at its time, or without one at the last time. A row or column
        named <tt>total</tt> is passed over.</p>
      <ul>
        <li>For a model with classes, an observed class has the name of one of them, or of several joined as in
          <tt>juvenile + subadult</tt>. Letter case and a plural s do not count. Classes that are named by age, as
          <tt>age0</tt> and <tt>age1</tt> are, can also be joined by ranges.</li>
        <li>For a density, a class is a range such as <tt>0-4</tt>, <tt>&lt;1</tt> or <tt>10+</tt>, or has columns
          <tt>from</tt> and <tt>to</tt>, with an empty <tt>to</tt> for no end. Evenly spaced single ages are the first
          ages of their classes. The modelled share is the area under the density. Its values are joined by
          exponentials or by straight lines, whichever their neighbours bear out. A warning says if the ages are so far
          apart that a share may be off by 0.005. Year classes that fall between the ages altogether cannot be noticed.</li>
        <li>Beyond the data's last age the density counts as zero. If a class reaches further and may so lack a share of
          0.005, a warning says so. The data does not show whether its last age is the model's: if it is, end the class
          there.</li>
        <li>With several populations, name a column of counts after each, or name the population in a column
          <tt>population</tt>, <tt>sex</tt> or <tt>species</tt>.</li>
        <li>Shares are of the observed classes together. If these leave out part of the modelled population, such as
          its eggs, a warning and a note under the plot say so.</li>
      </ul>
      <p>A negative value stops the node, which names the cell; only one within a millionth of the data's largest value
        is taken as zero, with a warning. A missing value in the data leaves a gap, with a warning, and its time has no
        shares. In the observations a missing count, an unknown class and classes that overlap stop the node. The limits
        are 20 million values and 64 panels.</p>
    </intro>
    <option name="Kind of plot">A heat map has a panel for each population, in which each time reaches halfway to its
      neighbours, and zero is white. Profiles are a line for each time. Pyramids are a panel for each time. By default
      observations are compared if there are any. Otherwise more than six times give a heat map, unless you choose
      some; and a few give pyramids for classes and for two sexes, and else profiles.</option>
    <option name="Populations or classes">The columns to draw, in order. For a density they are by default all
      populations. For a trajectory they are the columns that add up to its <tt>total</tt>, which leaves out tallies and
      outputs. If none do, they are the numeric columns before any total that are no sums of their neighbours, and a
      warning lists them. Shares are of the chosen columns only. Populations that the observations do not tell apart
      are added up if you choose them, or if they are the two sexes.</option>
    <option name="Right side of the pyramid">The population or the classes that stand opposite the others, in the same
      order. By default it is the second of two populations, or the males if every class is named by sex, as in
      <tt>female_adult</tt> or <tt>m2</tt>. Otherwise a pyramid has one side.</option>
    <option name="Times to draw">Times that the data has, separated by commas; or dates such as <tt>2020-05-31</tt>, if
      it has a calendar. By default they are all of up to six times, or else five profiles or three pyramids from the
      first time to the last. Of observations at several times, this chooses some. Those of one time, or without a time,
      are compared with the model at each of these.</option>
    <option name="Show">Numbers, or shares of the population at each time, in which the structure of a growing
      population can be seen. By default pyramids show shares if one would be 20 times the size of another.
      Shares of a density are of the ages in the data, with a warning if these are too far apart to give the total to 2%.</option>
    <option name="Scale">The scale of a heat map's colours, or of the profiles' y axis. By default it is logarithmic if
      a quarter of the heat map would be below a hundredth of its peak, or one profile 20 times as high as another. Its
      label then ends in "(log scale)".</option>
    <option name="Lowest value on a logarithmic scale">Smaller values get the palest colour, or are left out of a
      profile, and a note under the plot says so. By default the scale ends at the power of ten that is a millionth or
      less of the lowest peak that any time has.</option>
    <option name="Width of age classes">Turns a density into the numbers in classes of this width, as for a pyramid of
      bars. The last class ends at the data's last age, and may be narrower. A warning says if the ages are so far apart
      that a class may be off by 2% of the largest.</option>
    <option name="Layout of the data">By default a numeric column <tt>age</tt> means a density; a column of classes,
      or of ages as text, means a row for each class; and otherwise each class has a column. If a numeric <tt>age</tt>
      names classes with their counts, choose a row for each class.</option>
    <option name="Time column">By default <tt>time</tt>, or one with a name such as <tt>year</tt>. Choose
      <tt>date</tt> for a calendar.</option>
    <option name="Age or class column">The column that says which age or class a row is about.</option>
    <option name="Rows to draw">Conditions on the rows of the data, separated by commas, as in
      <tt>time&gt;=50, age&lt;=20</tt> or <tt>matrix=north</tt>. Each is a column, one of
      <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value. Ages that are left out count in no share.</option>
    <option name="Observed class or first age">The column with the observed classes, or with the ages at which they
      begin. By default it has a name such as <tt>class</tt>, <tt>stage</tt>, <tt>age</tt> or <tt>from</tt>; without
      one, columns that are named like classes hold the counts.</option>
    <option name="Observed last age">The column with the ages at which the classes end.</option>
    <option name="Observed counts or shares">The column of counts, or one for each population or each class. By default
      they are those named like the data's, or one named <tt>count</tt>, <tt>n</tt> or <tt>share</tt>, or the only
      numeric one. Several columns of one population are added up.</option>
    <option name="Observed time column">The times or dates of the samples, each of which the data must have.</option>
    <option name="An observed class 0-4 ends">By default the classes show it: in <tt>0-4, 5-9</tt> they end at 5 and 10,
      and in <tt>0-4, 4-8</tt> at 4 and 8. Where they leave it in doubt, the node asks you to choose. A note under the
      plot says how they were read.</option>
    <option name="Observations to draw">Conditions on the rows of the observations, as in <tt>site=North</tt>.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis, such as <tt>Time (years)</tt>.</option>
    <option name="Y axis label">The text beside the y axis.</option>
    <option name="Colour bar label">The text beside the colour bar of a heat map.</option>
    <option name="X axis from">The value at the left edge, or a date if the axis holds dates. An axis of classes takes
      no limits.</option>
    <option name="X axis to">The value at the right edge, and at both edges of a pyramid with two sides.</option>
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
    <option name="Leave out the note under the plot">By default small print says how to read the plot, where that is
      needed. Leave it out if your caption says so.</option>
    <option name="Printed width in mm">The width on paper, such as 85 for one column of a journal or 170 for two. It
      takes the place of the size in pixels, and is recorded in the image.</option>
    <option name="Printed height in mm">The height on paper; by default what suits the picture.</option>
    <option name="Resolution in dpi">The pixels in an inch. Journals ask for 300 or 600. Neither side may have more than
      6,000 pixels.</option>
    <option name="Type size in points">The size on paper of the numbers and names; headings are a little larger. The
      node warns if some have to be smaller.</option>
    <option name="Width in pixels">The width of the image. Text and lines grow with a large image, so it is sharper in
      print.</option>
    <option name="Height in pixels">The height of the image.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">A density by time and age, or the counts of classes.</inPort>
    <inPort index="1" name="Observations">Optional: observed counts or shares by class.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Age Structure Plot">The plot. Point at it to read its values. Drag a box or turn the mouse
      wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
