<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="nesting-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>TSD Nesting</name>
  <shortDescription>Builds a population whose sex is set by the temperature of the nest.</shortDescription>
  <fullDescription>
    <intro>
      <p>Temperature-dependent sex determination, as in crocodilians (Murray; Plummer et al. 2007; Rowinska and Bodnar
        2015). Nests in region 1, the wet marsh, hatch females; in region 2 both sexes equally; in region 3 males.
        Females born in region 1 nest there if they find room. All others try region 2, then region 3. The states are
        the females <tt>f1</tt>, <tt>f2</tt> and the males <tt>m2</tt>, <tt>m3</tt>, by region of birth. The outputs are
        <tt>total</tt> and <tt>sex_ratio</tt>, the share of males. Time is in years.</p>
      <p>Use it with ODE/DDE Simulation. Every number becomes a parameter, named below in brackets, that later nodes can
        set.</p>
      <p>A table of age classes has a row for each, in any order:</p>
      <pre>from,to,death,fertility
0,8,0.14,0
8,11,0.11,0.286
11,,0.0695,0.844</pre>
      <p>Each class begins at the age at which the one before it ends, so one of the two columns of ages is enough. If
        the last has an end, animals die at that age. The classes are counted from 0: class 1 has the states
        <tt>f1_1</tt> to <tt>m3_1</tt>, the first age <tt>a1</tt>, the death rate <tt>d1</tt> and the fertility
        <tt>b1</tt>. Only females of classes with a fertility above 0 compete for nests. Missing and negative rates,
        gaps and overlaps are refused, and a column that is not read gets a warning.</p>
      <p>Before the start the numbers are constant, and nothing changes but for the floods of a table that reaches back
        so far. A class with an end should start with exactly the survivors of those earlier births. A surplus or
        deficit never ages out of it, and distorts the result for as long as its animals live. So these classes start
        from the survivors by default, also when parameters are set later, and given numbers that differ by more than 1%
        get a warning.</p>
      <p>For the same reason, animals that Management Actions takes from a class with an end still mature on time, and
        those it releases there never do. Manage only the oldest class, and change the others' death rates here.</p>
    </intro>
    <option name="Age classes">None, two that are typed here (juveniles <tt>f1</tt> to <tt>m3</tt> and adults
      <tt>F1</tt> to <tt>M3</tt>), or any number from the table.</option>
    <option name="Age at maturity">The age in years at which juveniles become adults (<tt>tau</tt>).</option>
    <option name="Hatchlings per female and year">For an adult female that finds a nest (<tt>b</tt>).</option>
    <option name="Death rate of adults">Per head and year (<tt>da</tt>; without age classes <tt>p</tt>). A yearly
      survival s is a rate of -log(s).</option>
    <option name="Death rate of juveniles">Per head and year (<tt>dj</tt>).</option>
    <option name="Capacity of region 1 (hatches females)">The number of females at which half of them find a nest there
      (<tt>k1</tt>). Use one unit for all capacities and numbers; the defaults are shares of the joint
      capacity.</option>
    <option name="Capacity of region 2 (hatches both)">The same for region 2 (<tt>k2</tt>).</option>
    <option name="Capacity of region 3 (hatches males)">The same for region 3 (<tt>k3</tt>).</option>
    <option name="Time or date at the start">A number, or a date such as 2000-01-01, which makes the time the calendar
      year (<tt>t_start</tt>). Dates in the table do the same.</option>
    <option name="Adult females born in region 1">Their number up to the start (<tt>f1_start</tt>, or <tt>F1_start</tt>
      beside juveniles). With a table of classes that gives no numbers, the breeding classes share these four equally as
      their history.</option>
    <option name="Adult females born in region 2">Their number up to the start (<tt>f2_start</tt> or
      <tt>F2_start</tt>).</option>
    <option name="Adult males born in region 2">Their number up to the start (<tt>m2_start</tt> or
      <tt>M2_start</tt>).</option>
    <option name="Adult males born in region 3">Their number up to the start (<tt>m3_start</tt> or
      <tt>M3_start</tt>).</option>
    <option name="Younger classes at the start">Whether each class with an end starts with the survivors of past births,
      or with the given numbers. Given numbers are the history in both cases.</option>
    <option name="Juveniles at the start">Females born in regions 1 and 2, then males born in regions 2 and 3.</option>
    <option name="Protection">Whose death rate changes. Animals that are part-way through a class benefit for the rest
      of their time in it.</option>
    <option name="Protection begins">A time or date (<tt>t_protection</tt>).</option>
    <option name="Share of deaths prevented">From 0 to 1; at 0.5 the death rate is halved (<tt>prevented</tt>).</option>
    <option name="A lasting drought changes region 1">From some time on, region 1 has another capacity.</option>
    <option name="The drought begins">A time or date (<tt>t_drought</tt>).</option>
    <option name="Capacity of region 1 in the drought">It may be 0 (<tt>k1_after</tt>). The default is a fifth
      of the default capacity, and is scaled with any other, with a warning.</option>
    <option name="Floods">Floods change the capacity of region 1, as a sine wave or as the table says.</option>
    <option name="The floods begin">A time or date (<tt>t_floods</tt>). The wave first raises the capacity, and is at
      its lowest after three quarters of a period.</option>
    <option name="Time from one flood to the next">The period of the wave, in years (<tt>flood_period</tt>).</option>
    <option name="Swing of the capacity of region 1">How far the wave raises and lowers it (<tt>amp</tt>). The capacity
      never falls below 0. The default is scaled as that of the drought is.</option>
    <option name="The flood table holds">Shares under water from 0 to 1, or the capacity itself. The heading
      <tt>flooded</tt> or <tt>share</tt> means the first, and <tt>capacity</tt> or <tt>k1</tt> the second.</option>
    <option name="Flood time column">The column of times or dates; by default one headed <tt>time</tt>, <tt>date</tt> or
      <tt>year</tt>, or the first of two.</option>
    <option name="Flood values">The column of shares or capacities; by default one with such a heading, or the one
      beside the times.</option>
    <option name="Flood between times">Whether the values are joined by straight lines, or each holds until the
      next.</option>
    <option name="Flood before the table">What holds before the first row (<tt>t_record</tt>). If that is unknown, the
      model cannot start earlier than the table, and births before the table count as unflooded.</option>
    <option name="Flood after the table">What holds after the last row. For a forecast, continue with the mean or repeat
      the table.</option>
    <option name="Bridge gaps in the flood table">Pass over missing values and missing rows, which are otherwise
      refused.</option>
    <option name="Flood date order">Whether a date such as 01/03/2020 begins with the day or with the month.</option>
    <option name="First age column">The age at which each class begins; by default a column headed <tt>from</tt> or
      <tt>age</tt>.</option>
    <option name="End age column">The age at which each class ends, empty for an open last class; by default a column
      headed <tt>to</tt> or <tt>until</tt>.</option>
    <option name="Death rate column">Rates per head and year, which may exceed 1; by default a column headed
      <tt>death</tt> or <tt>mortality</tt>. A yearly survival s is a rate of -log(s).</option>
    <option name="Fertility column">Hatchlings per female and year; by default a column headed <tt>fertility</tt> or
      <tt>fecundity</tt>.</option>
    <option name="Protected death rate column">Death rates under protection, empty for a class that is not protected; by
      default a column headed <tt>protected</tt>.</option>
    <option name="Column of females born in region 1">Optional numbers up to the start; by default a column headed
      <tt>f1</tt>. Give all four columns or none. A class that does not breed may leave all four cells empty.</option>
    <option name="Column of females born in region 2">By default a column headed <tt>f2</tt>.</option>
    <option name="Column of males born in region 2">By default a column headed <tt>m2</tt>.</option>
    <option name="Column of males born in region 3">By default a column headed <tt>m3</tt>.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Age classes">A row for each class: its ages, death rate, fertility and, optionally, its
      numbers.</inPort>
    <inPort index="1" name="Floods">Times or dates, with the share of region 1 under water or its capacity.</inPort>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
