<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="census-model.png" type="Learner" xmlns="http://knime.org/node/v4.1">
  <name>Matrix from Census</name>
  <shortDescription>Estimates projection matrices, and lambda with its interval, from records of individuals.</shortDescription>
  <fullDescription>
    <intro>
      <p>Each row is an individual at a census: its stage, its fate (its stage at the next census, or <tt>dead</tt>) and
        its offspring that are alive at the next census.</p>
      <pre>year,stage,fate,offspring
2020,young,adult,0
2020,young,dead,0
2020,adult,adult,3</pre>
      <p>Survival is the share of a stage that had each fate, and fertility is the stage's mean of offspring. A missing fate
        is no death: that individual is left out of survival, with a warning. A fate that is no stage is refused.</p>
      <p>Where recruits cannot be traced to their parents, share them by a column such as fruits. The interval of lambda
        comes from resampling individuals. It shows sampling error, not the variation between years, and is too narrow
        where a stage has only a few individuals.</p>
    </intro>
    <option name="Stage column">The stage at this census; by default a column headed <tt>stage</tt>, <tt>state</tt> or
      <tt>class</tt>. Letter case does not count. Rows of individuals that are already dead add nothing to the
      rates.</option>
    <option name="Fate column">The stage at the next census; by default <tt>fate</tt> or <tt>next_stage</tt>. If the table
      has none, each fate is looked up in the individual's row at the next census, where a death must be recorded as its
      stage.</option>
    <option name="A matrix for each">The columns that make the groups, such as year and plot. Several give names such as
      <tt>2001/north</tt>. Without any, all records make one matrix, <tt>pooled</tt>. Records of several
      seasons need a matrix for each season.</option>
    <option name="Order of stages">All stages, in the order of the life cycle; any other is then refused. By default they
      are in the order in which individuals reach them, or by size if they are numbers.</option>
    <option name="Words for dead">The fates that mean death.</option>
    <option name="Offspring columns">The column with each individual's offspring, which go into the first stage. For
      several kinds write <tt>stage=column</tt>, as in <tt>seedling=seedlings, small=ramets</tt>. By default a column headed
      <tt>offspring</tt>, <tt>fertility</tt>, <tt>fecundity</tt> or <tt>births</tt>, or else every column that is named like
      a stage.</option>
    <option name="Share recruits by">A column such as fruits or eggs. The recruits of the next census are shared among the
      individuals of this one in proportion to it. Recruits go to the group that their plot was in when the fruits grew,
      such as a wet year or a burnt plot. Only plots that were searched at both censuses give the recruits per fruit. You
      are told of the others, and of groups such as sexes that share a plot.</option>
    <option name="Recruit stages">The stages in which recruits are first seen. Those who came into them by surviving are
      not counted as recruits.</option>
    <option name="Seed bank stage">A name for the seeds in the soil, which the table does not record. Old and new seeds
      then have the same chance to become recruits, and the same chance to be in the bank at the next census.</option>
    <option name="Seeds in the bank">Their number at each census, in all plots of one group together.</option>
    <option name="Seed survival">The chance that a seed, old or new, is in the bank at the next census.</option>
    <option name="Seeds per fruit">The seeds for each unit of the column by which recruits are shared; 1 if that column
      counts seeds.</option>
    <option name="If nobody is in a stage">A group that has nobody in some stage says nothing of that stage's rates. By
      default its matrix is set aside. Pooled rates fill the gap from all groups, and also give a last census its recruits
      per fruit. Rates of 0 are what popbio takes, and can only lower lambda. You are told of each case.</option>
    <option name="Several matrices are">Separate models, such as sites; or alternatives for one step, such as good and bad
      years.</option>
    <option name="Given rates">Rates known from elsewhere, as in <tt>survive seed -> seed = 0.4, survive seed -> seedling =
      0.05, breed adult -> seed = 20</tt>. They add stages that are never recorded, or replace estimates, and are the same
      in every group and every bootstrap replicate.</option>
    <option name="Multiply offspring by">One number, such as 0.5 to count daughters only, or <tt>stage=number</tt> for
      each kind of offspring. With it one column can feed several stages.</option>
    <option name="Missing offspring counts are">Unknown counts are left out of their stage's mean. Choose zero if a cell
      was left empty where there were none.</option>
    <option name="Leave reproduction out">Estimates survival and growth alone. Lambda is then the rate at which a cohort
      dwindles.</option>
    <option name="Words for an unknown fate">Fates such as <tt>lost</tt>, which are treated as missing cells are.</option>
    <option name="Bootstrap replicates">How often each group is resampled; 0 for no interval.</option>
    <option name="Confidence level">The share of the replicates that lie within the interval.</option>
    <option name="Random seed">The same seed gives the same intervals, whatever the order of the rows.</option>
    <option name="Columns naming an individual">The columns that together name an individual, whose records are then resampled
      together. By default one headed <tt>id</tt>, <tt>individual</tt>, <tt>plant</tt>, <tt>animal</tt> or <tt>tag</tt>,
      with the columns that name its plot.</option>
    <option name="Census column">A number that puts the censuses in order, for sharing recruits and looking up fates; by
      default <tt>year</tt>, <tt>census</tt> or <tt>time</tt>.</option>
    <option name="Count column">How many individuals a row stands for; by default <tt>count</tt>, <tt>freq</tt>,
      <tt>frequency</tt>, <tt>individuals</tt> or <tt>n</tt>, and without one, 1.</option>
    <option name="Plot columns">The columns that together name a plot; by default any headed <tt>site</tt>,
      <tt>population</tt>, <tt>transect</tt>, <tt>plot</tt>, <tt>subplot</tt> or <tt>quadrat</tt>, also with <tt>_id</tt>.
      A plot without rows at a census was empty if all its plants had died, and otherwise was not searched. A row with the
      stage <tt>dead</tt> marks one that was searched and empty. Include a column that makes the groups if it names places.</option>
    <option name="Every census covers all plots">Choose this if a plot has no rows only when it is empty. All fruits and all
      recruits then count, also those in a plot that had no plants before.</option>
    <option name="In a counted row, offspring are">With a count column you must say whether a row's offspring are per head
      or a total. A total hides the differences between parents, so the interval is too narrow.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Census">A row for each individual at each census.</inPort>
    <outPort index="0" name="Model">A matrix for each group, split into survival and fertility.</outPort>
    <outPort index="1" name="Lambda">A row for each matrix: <tt>lambda</tt>, its bootstrap <tt>lower</tt>, <tt>upper</tt>
      and <tt>std_error</tt>, the <tt>records</tt> with a known fate, the <tt>fewest</tt> of them in any stage, a
      <tt>note</tt> on what was assumed, and any <tt>problem</tt>.</outPort>
    <outPort index="2" name="Counts">Each <tt>rate</tt> as a <tt>count</tt> <tt>out_of</tt> so many. Its <tt>part</tt> is
      survival, death, unknown or fertility, and its <tt>source</tt> is observed, shared, pooled or given.</outPort>
    <outPort index="3" name="Cells">The matrices as <tt>A</tt>, <tt>U</tt> and <tt>F</tt> in the long layout, which Matrix
      Model can read as seasons or average.</outPort>
  </ports>
</knimeNode>
