<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="life-table-model.png" type="Learner" xmlns="http://knime.org/node/v4.1">
  <name>Leslie/Usher Builder</name>
  <shortDescription>Makes a Leslie, Usher or Lefkovitch model from vital rates or from a life table.</shortDescription>
  <fullDescription>
    <intro>
      <p>Give a row for each stage or age, <b>beginning with the newborns</b>. Survival is the chance to live through one
        step. Fertility is the offspring, counted at birth, of one female who is in that stage at breeding time. The node
        works out the matrix, so do not multiply fertility by any survival.</p>
      <pre>stage,survival,fertility,duration
hatchling,0.3,0,1
juvenile,0.7,0,4
adult,0.9,3,</pre>
      <p>Survivors move on after one step, unless the table has a <tt>duration</tt> column, or <tt>growth</tt> and
        <tt>shrinkage</tt> columns. A life table has <tt>age</tt>, <tt>mx</tt>, and one of <tt>lx</tt>, <tt>px</tt> and
        <tt>qx</tt>:</p>
      <pre>age,lx,mx
0,1,0
1,0.5,1
2,0.2,4</pre>
      <p>With a <tt>season</tt> column each stage has a row for each season. With a <tt>year</tt> column each year gives a
        model. A <tt>count</tt> column gives the numbers at the start.</p>
      <p>A heading may name a unit of time or a scale, as in <tt>annual_survival</tt>, <tt>age (months)</tt> or
        <tt>survival (%)</tt>. If headings name different units, each rate, age and duration needs its own. A heading with
        words that the node does not understand is refused, or gives a warning if you choose that column.</p>
      <p>The rates are parameters with names such as <tt>survival_adult</tt> and <tt>fertility_age2</tt>, and the
        parameters <tt>survival</tt> and <tt>fertility</tt> multiply them all. Later nodes list them once this node has
        run. A rate that is missing, negative or an impossible chance is refused. Among separate models only that year is
        set aside, and moved to the end.</p>
    </intro>
    <option name="Census">When the population is counted. Just after breeding, the newborns are a stage, and a matrix
      entry is the mother's survival times the fertility of the stage that she reaches. Just before breeding, the youngest
      are one step old, and an entry is the fertility times the survival of newborns. The table is the same for both, and
      so is each year's lambda. But after breeding a year's births follow its survival, so their young meet the next year's
      survival; before breeding they come first, and their young meet the same year's. That matters if years are projected
      in sequence or as environments. Choose finished entries only if your fertilities already include that survival, as those in a
      published matrix do. By default the census is after breeding, and a table with a stasis column holds finished
      entries.</option>
    <option name="Female share of offspring">The model counts females. Give 0.5 if fertility counts both sexes and half are
      female; leave 1 if it counts daughters only.</option>
    <option name="Survival from birth to first row">For a table that begins with older individuals: the chance that a
      newborn lives to enter its first row. Not needed if the ages begin at 1 and <tt>lx</tt> is the share of
      newborns.</option>
    <option name="Last stage">By default its survivors stay in it if it has a survival, and neither a duration nor an end as
      in <tt>10-14</tt>. In an <tt>lx</tt> table nobody outlives the last age, unless it is written as in <tt>10+</tt>. An
      open class there survives as the one before it. Open sets aside a duration or an end of the last stage, and closed a
      survival without a duration.</option>
    <option name="Durations become">How a stage that lasts several steps is left. Automatic is the cohort share for a
      table of stages, and single ages for a table of ages. The cohort share (Crouse, Crowder and
      Caswell 1987) lets the right number live through the stage, and gives the right lambda if that is 1. The share in a
      growing population gives the right lambda at the table's rates. 1 / duration ignores deaths within the stage and
      lets too many through. Single ages are exact, but make a larger matrix and need whole durations.</option>
    <option name="Several years are">Separate models, or alternatives for one step, such as good and bad
      years. The census decides which year's survival the young meet.</option>
    <option name="Density dependence">The factor by which crowding lowers rates, where N is the number in the stages that
      crowd at the beginning of the step or season. The table must then hold the rates without crowding. A ceiling leaves
      the rates alone up to that number, and above it lets only so many breed or survive at the usual rate.</option>
    <option name="Crowding lowers">The rates that are multiplied by the factor.</option>
    <option name="Stages that suffer">The stages or ages whose rates are lowered.</option>
    <option name="Stages that crowd">The stages or ages whose sum is N. An age class may be written as in 5-9.</option>
    <option name="Strength">The effect of one individual. At N = 1 / strength, Beverton-Holt halves the rates and Ricker
      lowers them to 37%.</option>
    <option name="Ceiling">The N above which rates fall.</option>
    <option name="Observed equilibrium">The number at which the population is steady, at the census. The strength or
      ceiling is then worked out from it, for several years at their mean rates. You are told if there is no such
      equilibrium, or if the population would cycle around it.</option>
    <option name="Stages in that number">The stages or ages that were counted in the observed equilibrium.</option>
    <option name="Seasons with crowding">The seasons whose rates are lowered.</option>
    <option name="Order of stages">All stages of the table, the youngest first. Ages are always put in order.</option>
    <option name="Order of seasons">All seasons, beginning with the one at whose start the population is counted. A
      season's births are at its start. They become a season of their own, such as <tt>summer_births</tt>, so a harvest
      after winter comes before them.</option>
    <option name="Season of the birthday">For a table with births in several seasons: the one at whose births everybody
      becomes a step older. By default it is the one after the longest pause in breeding, or else the one with the most
      births.</option>
    <option name="Length of a step">For a table of ages, in their unit. Fertility is the offspring in one step, and lambda
      the growth in one. For ages 0, 5, 10 and so on, give 1 if fertility is per year, and 5 if it is per class. Under a
      heading such as <tt>annual_fertility</tt>, a step is by default a year.</option>
    <option name="Survival is given for">Automatic reads a heading such as <tt>annual_survival</tt> or <tt>mortality per
      month</tt> as a rate for that time. Otherwise survival at an age is that through its whole class, and in a last class
      without an end that over the width of the narrowest class. Survival in a stage with a duration is for one
      step.</option>
    <option name="Year columns">The columns that tell the models apart; by default all those headed <tt>site</tt>,
      <tt>population</tt>, <tt>plot</tt> or <tt>year</tt>.</option>
    <option name="Stage column">The names of the stages; by default <tt>stage</tt>, <tt>class</tt> or the like, or else
      the first column if it holds text.</option>
    <option name="Age column">The age classes, as in 3, 5-9 or 10+, without gaps or overlaps; by default <tt>age</tt> or
      <tt>x</tt>. Newborns are of age 0. To have numbers read as mere names, choose them as the stage column.</option>
    <option name="Season column">The seasons of a step; by default <tt>season</tt>. Survival, fertility and growth are then
      those of one season.</option>
    <option name="Survival column">The chance to survive; by default <tt>survival</tt>, <tt>px</tt>, <tt>sx</tt> or the
      like. Choose only one of this and the next three columns.</option>
    <option name="Survivorship (lx) column">The share or number of a cohort that is still alive; by default <tt>lx</tt>,
      <tt>survivorship</tt> or <tt>nx</tt>.</option>
    <option name="Mortality (qx) column">The chance to die; by default <tt>qx</tt> or <tt>mortality</tt>.</option>
    <option name="Stasis column">The chance to survive and stay, as on the diagonal of a matrix; by default
      <tt>stasis</tt>, or <tt>P</tt> beside <tt>G</tt>. With it, growth and shrinkage include survival too.</option>
    <option name="Fertility column">The offspring of one female; by default <tt>fertility</tt>, <tt>fecundity</tt>,
      <tt>mx</tt> or the like.</option>
    <option name="Duration column">The steps that a stage lasts, at least 1; by default <tt>duration</tt>. A unit in its
      heading, as in <tt>duration (months)</tt>, is the length of a step. Leave it empty
      for a last stage without an end.</option>
    <option name="Growth column">The share of the survivors that move to the next stage; by default <tt>growth</tt> or
      <tt>maturation</tt>. A stage has either this or a duration.</option>
    <option name="Shrinkage column">The share of the survivors that move to the stage before; by default
      <tt>shrinkage</tt> or <tt>retrogression</tt>. An empty cell is 0.</option>
    <option name="Starting count column">The numbers at the start; by default <tt>count</tt>, <tt>initial</tt> or
      <tt>n</tt>. With seasons, those of the first season are read.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Vital rates">A row for each stage or age, and for each season and year.</inPort>
    <outPort index="0" name="Model">The model as text, once for each year.</outPort>
  </ports>
</knimeNode>
