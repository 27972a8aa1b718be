<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="matrix-model.png" type="Learner" xmlns="http://knime.org/node/v4.1">
  <name>Matrix Model</name>
  <shortDescription>Makes a model from a table that holds one projection matrix or many.</shortDescription>
  <fullDescription>
    <intro>
      <p>Each cell of a projection matrix is what one individual of a stage contributes to a stage one step later, by
        surviving or by breeding. In the <b>wide</b> layout each stage has a column and a row, and individuals move from
        columns to rows:</p>
      <pre>to_stage,young,adult
young,0,2
adult,0.3,0.5</pre>
      <p>Rows are matched to columns by their names, which stand in a column or in the row IDs. Rows without names are
        taken in the order of the columns. A dash is 0. An empty cell is read as 0 with a warning. It
        is a missing rate if its matrix writes its zeros out, and another that is no season has a rate there.</p>
      <p>In the <b>long</b> layout each cell has a row, and cells that are not listed are 0. Further columns <tt>U</tt>,
        <tt>F</tt> and <tt>C</tt> may split each rate into survival, fertility and cloning.</p>
      <pre>from_stage,to_stage,A
young,adult,0.3
adult,young,2
adult,adult,0.5</pre>
      <p>The parts may also stand one below the other, with a column <tt>part</tt> that says <tt>U</tt>, <tt>F</tt>,
        <tt>C</tt> or <tt>A</tt>; or in a wide table side by side, under headings such as <tt>matU.young</tt> and
        <tt>matF.young</tt>. Without <tt>A</tt> they are summed. With <tt>A</tt>, one of <tt>U</tt> and <tt>F</tt> is enough,
        and a part that has a bad cell is replaced by what the others leave. If they cannot tell, the split is left out
        with a warning.</p>
      <p>In the <b>flat</b> layout, which Rcompadre's <tt>cdb_flatten</tt> writes, each matrix has a row. The columns
        <tt>matA</tt>, <tt>matU</tt>, <tt>matF</tt> and <tt>matC</tt> hold its rates row by row, as in <tt>[0 2 0.3
        0.5]</tt>, and <tt>MatrixClassAuthor</tt> its stages, as in <tt>[young||adult]</tt>. It is named by
        <tt>MatrixID</tt>, by the matrix name columns or by its number; a repeated name gains <tt>(2)</tt>.</p>
      <p>In any layout further columns may name several matrices. A rate that is negative, <tt>NA</tt> or not a number
        is refused, and so is an empty one in the long layout. Among separate models only that matrix is set aside. You
        are warned if survival out of a stage sums to more than 1, if a stage never dies, or if the matrix looks
        transposed.</p>
    </intro>
    <option name="Layout">By default the table is long if it has a from column and a to column, flat if it has text under
      <tt>matA</tt> or <tt>matU</tt>, and otherwise wide.</option>
    <option name="Orientation">The way in which individuals move in a wide table. By default they move from columns to
      rows, unless the column of stage names is headed <tt>from</tt> or <tt>from_stage</tt>. Under a heading such as
      <tt>from/to</tt> you must choose. Row IDs have no heading, so with them you are asked to confirm a matrix that
      could run either way.</option>
    <option name="Order of stages">All stages of a long table, in the order of the life cycle. By default they are in the
      order in which they first stand in the from column, or by size if they are numbers. So give them for a table that
      is sorted by its to column, or by the alphabet. With this list, later nodes
      know their columns before this one has run. In a flat table it names the stages of every matrix.</option>
    <option name="Offspring stages">The stages into which individuals are born. Cells that lead from a parent stage into
      one of these are fertility, and all others survival. By default the columns <tt>U</tt> and <tt>F</tt> decide, or
      else fertility is what leads into the first stage. A projection is the same either way.</option>
    <option name="Parent stages">The stages that breed. Name them if an offspring stage can also be entered by surviving,
      as a seed bank can.</option>
    <option name="Several matrices are">Separate models, such as sites or species; the seasons of one step, which a
      projection applies one after the other; alternatives for one step, such as good and bad years; or to be
      averaged cell by cell, parts and all, into one matrix named <tt>mean</tt>. Seasons must be those of one site.</option>
    <option name="Order of seasons">The names of all the matrices, beginning with the season that follows the
      census.</option>
    <option name="Matrix name columns">The columns that tell the matrices apart; by default one headed <tt>matrix</tt>,
      or else all those headed <tt>site</tt>, <tt>population</tt>, <tt>year</tt> or <tt>season</tt>. Several give names
      such as <tt>north/2001</tt>.</option>
    <option name="Stage name column">The column of a wide table that names the rows; by default one with a heading such as
      <tt>to_stage</tt> or <tt>stage</tt>, or else the first if it holds text.</option>
    <option name="From column">The column of a long table with the stage now; by default <tt>from_stage</tt> or
      <tt>from</tt>.</option>
    <option name="To column">The column of a long table with the stage one step later; by default <tt>to_stage</tt> or
      <tt>to</tt>.</option>
    <option name="Rate column">The column of a long table with the rates; by default <tt>A</tt>, <tt>rate</tt> or
      <tt>value</tt>, or the sum of <tt>U</tt>, <tt>F</tt> and <tt>C</tt>, or the only column that is left.</option>
    <option name="Part column">The column that says whether a row belongs to <tt>A</tt>, <tt>U</tt> (or <tt>T</tt>),
      <tt>F</tt> or <tt>C</tt>; by default <tt>part</tt>, <tt>component</tt> or <tt>submatrix</tt>.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Matrices">A table in the wide, long or flat layout.</inPort>
    <outPort index="0" name="Model">The matrix or matrices.</outPort>
  </ports>
</knimeNode>
