<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="plot-spectrum.png" type="Visualizer" xmlns="http://knime.org/node/v4.1">
  <name>Spectrum Plot</name>
  <shortDescription>Draws roots or multipliers in the complex plane, with the unstable side shaded.</shortDescription>
  <fullDescription>
    <intro>
      <p>Shows how near an equilibrium or a cycle is to losing its stability, and in which way. It takes the spectrum of
        Stability Check, the multipliers of Periodic Orbit, or the eigenvalues of Matrix Analysis.</p>
      <ul>
        <li>In continuous time, a disturbance grows if a root lies right of the imaginary axis.</li>
        <li>For a model that moves in steps, and for a cycle, it grows if a multiplier lies outside the unit circle. Both
          axes then have the same scale. A limit cycle has a multiplier at 1, labelled trivial, which only shifts its
          timing.</li>
      </ul>
      <p>Roots off the real axis, and negative multipliers, mean oscillation. A root that occurs more than once, to six
        digits, is labelled with its count, as in &#215;2.</p>
      <p>A row with a missing or infinite part is left out with a warning. The limits are 64 panels, 5,000 groups and a
        million rows.</p>
    </intro>
    <option name="Equilibria to draw">Numbers of equilibria, kinds such as <tt>interior</tt>, or names of matrices,
      separated by commas. By default all are drawn.</option>
    <option name="Panels">Whether the equilibria share one panel, each with its own colour and symbol, or each has a
      panel. All panels show the same ranges.</option>
    <option name="Boundary of stability">By default it is the unit circle if the table has a column <tt>modulus</tt> or
      <tt>multiplier</tt>, and otherwise the imaginary axis. Choose it if you have added or removed such a
      column.</option>
    <option name="Real part column">The values along the x axis.</option>
    <option name="Imaginary part column">The values along the y axis. Conjugates are drawn only if the table lists
      them.</option>
    <option name="Group column">The column that says which equilibrium or matrix a root belongs to.</option>
    <option name="Rows to draw">Conditions on the rows, separated by commas, as in <tt>root&lt;=10</tt>. Each is a
      column, one of <tt>= != &lt; &lt;= &gt; &gt;=</tt>, and a value.</option>
    <option name="Title">A heading above the plot.</option>
    <option name="X axis label">The text under the x axis; by default "Real part".</option>
    <option name="Y axis label">The text beside the y axis; by default "Imaginary part".</option>
    <option name="X axis from">The value at the left edge. Set it if a root far to the left crowds the others
      together. The node warns if the limits hide an unstable root.</option>
    <option name="X axis to">The value at the right edge.</option>
    <option name="Y axis from">The value at the lower edge of every panel.</option>
    <option name="Y axis to">The value at the upper edge of every panel. With the unit circle, the shorter
      axis is widened to match the other.</option>
    <option name="Legend">Where the legend stands. It never covers the plot. By default it is to the right, or below if
      the picture is narrow or its type can be larger there.</option>
    <option name="Heading of the legend">The text above its entries.</option>
    <option name="Leave out the grid lines">Some journals want panels without them.</option>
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
    <option name="Width in pixels">The width of the image. Text and lines grow with a large image, so that it is sharper
      in print.</option>
    <option name="Height in pixels">The height of the image.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Data">A row for each root, with its real and imaginary parts.</inPort>
    <outPort index="0" name="Image">The plot.</outPort>
  </ports>
  <views>
    <view index="0" name="Spectrum Plot">The plot. Point at a root to read its parts and its modulus. Drag a box or turn
      the mouse wheel to zoom, and double-click to see everything again.
      <b>Save as</b> writes what you see as SVG, or as PNG for print.</view>
  </views>
</knimeNode>
