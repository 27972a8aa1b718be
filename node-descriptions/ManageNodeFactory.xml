<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="manage.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Management Actions</name>
  <shortDescription>Adds quotas, proportional harvests and releases to a model.</shortDescription>
  <fullDescription>
    <intro>
      <p>Describe one action here, or many in a table. They are added to the model's text, where you can read them, and
        come on top of any harvest that the model has already. The model keeps its series and its calendar.</p>
      <p>Each size becomes a parameter that later nodes can set, named after the action and the state:
        <tt>quota_N</tt>, <tt>harvest_N</tt> or <tt>release_N</tt>. A name that is taken gets a number, as in
        <tt>quota_N_2</tt>.</p>
      <p>A quota never takes more than is there: a pulse takes what is left, and a continuous quota on an empty state
        takes only what comes in. The further states <tt>N_taken</tt> and <tt>N_released</tt> show what was really taken
        and released since the start. A later node of this kind adds to the same totals, and does not take them for
        populations. Pulses at one time follow the order of the rows, and a result at that time shows
        the state after them.</p>
      <p>A matrix, a stage model or a map moves in steps. There a continuous action happens at the end of every step,
        just before the census, and a pulse between two censuses waits for the next. Either can follow a named season
        instead. The running totals are no stages, and no part of <tt>total</tt>.</p>
      <p>A numeric matrix becomes text, with the same stages, seasons and start; its clonal reproduction counts as
        breeding. Each of several matrices gets the actions. One that cannot, for want of the stage, keeps its place with
        that as its problem.</p>
      <p>An action changes only its own state. If that is an age class whose outflow is worked out from past births, the
        outflow does not know of those taken or released: the class can then turn negative, which gives a warning. Nor
        does the share that leaves a stage with a duration, so taking from one gives a warning too.</p>
      <p>In a population with continuous age an action can be kept to a range of ages, whose ends become parameters such as
        <tt>harvest_n_from_age</tt>. A quota takes the same share of every age in the range. A continuous one takes at most
        <tt>quota_n_max_rate</tt> = 20 per head and unit of time, so it falls short once the range holds less than a
        twentieth of it. A release is spread evenly over its range, and comes in pulses only. No action changes the stable
        age distribution that a population starts from.</p>
      <p>The table has a row for each action, and the columns <tt>action</tt> (<tt>quota</tt>, <tt>harvest</tt> or
        <tt>release</tt>), <tt>timing</tt> (<tt>continuous</tt>, <tt>once</tt> or <tt>repeated</tt>) and <tt>size</tt>
        (the individuals, rate or share, as below). Where they are needed it also has <tt>state</tt>, <tt>from</tt>,
        <tt>until</tt>, <tt>every</tt> and <tt>season</tt>, whose cells may be missing, and a <tt>note</tt>. The
        season is read only for a matrix model, and <tt>from_age</tt> and <tt>to_age</tt> only for continuous age.</p>
    </intro>
    <option name="Action">A quota takes a fixed number, a harvest takes in proportion to what is there, and a release
      adds a fixed number. Or the actions come from the table.</option>
    <option name="State or stage">The state, stage or population that is taken from or added to; by default the model's only
      one.</option>
    <option name="Timing">Whether the action goes on all the time, which in a map or a stage model is at every step, or
      happens in an instant, once or repeatedly.</option>
    <option name="Individuals">The size of a quota or a release, in the units of the state: per unit of the model's time
      if it is continuous, and else per pulse.</option>
    <option name="Rate per head per unit of time">The size of a continuous harvest, which acts as a further death rate.
      It may exceed 1. By itself a rate h takes the share 1 - exp(-h) in one unit of time: 0.2 takes 18 %. In a model
      that moves in steps it is the share that is taken in each, from 0 to 1: 0.2 takes 20 %.</option>
    <option name="Share per pulse">The part of the state that a pulsed harvest takes, from 0 to 1: 0.2 takes 20
      %.</option>
    <option name="From (or at)">When the action begins, or the time of its first or only pulse: a number, or a date such
      as <tt>2020-03-31</tt> if the model has a calendar. By default a continuous action begins at the model's start,
      and repeated pulses one interval after it.</option>
    <option name="Until">When the action ends; by default never. A continuous action stops as this time or day begins.
      A repeated pulse that is due at this time or date still happens. In a model that moves in steps, a continuous
      action holds for the steps between its beginning and its end, which must both be censuses: from 2000 until 2005
      is five steps, and shows in the rows for 2001 to 2005.</option>
    <option name="Time between pulses">The interval, in the model's unit of time. If that is years or months, the
      first pulse is a date and the interval a whole number of months, each pulse falls on that day of its month.</option>
    <option name="After season">The season of a matrix model that the action follows; by default it comes at the census.
      A pulse then falls in the step that holds its time, and repeated pulses begin in the first step unless a time is
      given.</option>
    <option name="From age">For a population with continuous age: the youngest that the action is on.</option>
    <option name="To age">The age at which it ends. The two-year-olds are those from age 2 to age 3. A release needs
      it.</option>
    <option name="Add up what is taken and released">Whether the model gains the running totals. They keep growing, so
      leave them out (<tt>false</tt>) where the model as a whole should come to rest.</option>
    <option name="Table's date order">How to read a date in the table that ends with its year. The order of day and
      month is never guessed.</option>
    <option name="Parameters">Other values for some of the incoming model's parameters, as in <tt>r=0.5,
      K=100</tt>.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model">Differential equations, a map, a stage model, a model with continuous age, or one or more matrices.</inPort>
    <inPort index="1" name="Actions">A table with a row for each action.</inPort>
    <outPort index="0" name="Model">The model with the actions.</outPort>
  </ports>
</knimeNode>
