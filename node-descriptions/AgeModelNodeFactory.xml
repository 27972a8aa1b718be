<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="age-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Age-Structured Model</name>
  <shortDescription>Builds a population with continuous age from formulas or a life table.</shortDescription>
  <fullDescription>
    <intro>
      <p>For a population that breeds, ages and dies all the time, rather than in yearly steps. Give the death and birth
        rates as formulas of <tt>age</tt>, or connect a life table. Then run the model with Age-Structured Solver. Time is
        in the unit of the ages.</p>
      <p>The model is text, which you can read at the output port and paste into Equation Model. It has the population
        <tt>n</tt>, and gives the size <tt>W</tt> that density dependence acts through, the number <tt>N</tt> of all
        individuals, and the births <tt>B</tt> per unit of time. Later nodes can set its parameters, among them
        <tt>fertility</tt> and <tt>mortality</tt>, which multiply the rates, <tt>K</tt>, <tt>threshold</tt> and the
        starting number <tt>N0</tt>.</p>
      <p>A life table has a row for each age class. Ages are written as <tt>3</tt>, <tt>5-9</tt> or <tt>10+</tt>, or in
        the columns <tt>from</tt> and <tt>to</tt>, and the classes may differ in width. Survival comes from one of the
        columns <tt>lx</tt>, <tt>px</tt>, <tt>qx</tt>, <tt>death_rate</tt> and <tt>dx</tt>, and fertility from <tt>mx</tt>
        or <tt>fertility</tt>. A missing or negative number, rising survivorship, and classes that overlap or leave a gap
        are refused.</p>
    </intro>
    <option name="Rates">Whether the rates are the formulas below or come from the life table.</option>
    <option name="Death rate">Deaths per head and unit of time, such as <tt>0.1 + 0.01 * exp(0.3 * age)</tt>. This is no
      chance: a rate d kills the share 1 - exp(-d) in one unit of time. A formula may use <tt>age</tt>, the time
      <tt>t</tt>, the size <tt>W</tt> and your own parameters.</option>
    <option name="Birth rate">Offspring per head and unit of time, as a formula of the same kind. It is also used beside a
      life table that has no fertility.</option>
    <option name="Female share of offspring">Leave this at 1 if the fertility counts daughters, or if both it and the
      population count both sexes. If it counts a female's sons too, give the share of daughters, such as 0.5. All numbers
      in the model are then females.</option>
    <option name="Fertile from age">Younger individuals do not breed, whatever the formula or the table says.</option>
    <option name="Fertile to age">Nor do older ones.</option>
    <option name="Last age">Whoever reaches this age dies. Without one, the solver follows the old for as long as they
      matter.</option>
    <option name="Within a class of the table">Constant rates give exactly the table's survivorship and the offspring of
      each class. With straight lines, deaths are spread evenly within a class, and fertility runs from the middle of one
      class to that of the next. That keeps the survivorship and R0. A class that nobody lives through always has its
      deaths spread evenly.</option>
    <option name="The table's fertility is">Per entrant, R0 is the sum of lx times mx, as in a cohort's life table. For one
      who lives through the class, the rate is the number divided by the class's width. By default a column is a rate per
      unit of time if its heading says so, as <tt>birth_rate</tt> and <tt>births per year</tt> do. Births are always spread
      over the class.</option>
    <option name="The table's last class">By default it is open if it is written as <tt>10+</tt>, or if it has no end and
      the table gives its survival. Otherwise nobody outlives it, and without an end it is as wide as the class before.
      An open class whose survival is not given keeps the death rate of the class before.</option>
    <option name="Density dependence">The given rates are those of the best conditions, and their R0 must be above 1.
      Logistic: they hold in a sparse population, and worsen until growth ends at the carrying capacity. Allee effect:
      they hold halfway between the threshold and the capacity, and worsen to both sides.</option>
    <option name="Density acts on">Whether all birth rates fall by one factor, or one death rate is added at all
      ages.</option>
    <option name="Carrying capacity">The size W at which the population is in balance. It may cycle around it. If a later
      node changes a rate or adds a harvest, the balance moves.</option>
    <option name="Allee threshold">The size W below which the population shrinks.</option>
    <option name="Size W counts from age">Younger individuals do not count in W, as when only adults compete.</option>
    <option name="Size W counts to age">Nor do older ones.</option>
    <option name="Weight of an individual in W">A formula of <tt>age</tt>, such as the body mass. The capacity and the
      threshold are then in its unit.</option>
    <option name="Ages at the start">The stable age distribution of the given rates, with the mean of any seasons; a
      formula; or counts by age. By
      default the counts table is used, or else a <tt>count</tt> column of the life table. Counts are spread evenly within
      their class, and thin out with age in an open one.</option>
    <option name="Individuals at the start">The number of all ages together.</option>
    <option name="Density at the start">Individuals per unit of age, as a formula of <tt>age</tt>.</option>
    <option name="Time or date at the start">A date makes the time the calendar year, and the ages years.</option>
    <option name="Parameters of the formulas">Names of your own with their values, as in <tt>a=0.01, b=0.3</tt> for the
      death rate <tt>a * exp(b * age)</tt>. Later nodes can set them.</option>
    <option name="Age column">The age at which each class begins, or its range. The heading may name the unit, as in
      <tt>age (months)</tt>.</option>
    <option name="End age column">The age at which the next class begins. Empty or <tt>Inf</tt> for an open class.</option>
    <option name="Survivorship (lx) column">The share or number of a cohort that is alive as each class begins.</option>
    <option name="Survival column">The chance to live through the class, or through the time that the heading names, as in
      <tt>annual_survival</tt>.</option>
    <option name="Mortality (qx) column">The chance to die in it.</option>
    <option name="Death rate column">Deaths per head and unit of time, also called the hazard.</option>
    <option name="Deaths (dx) column">How many of a cohort die in each class.</option>
    <option name="Fertility column">The offspring in each class.</option>
    <option name="Starting count column">The individuals in each class of the life table at the start.</option>
    <option name="Counts: age column">The ages in the counts table, written as in the life table.</option>
    <option name="Counts: end age column">The ends of its classes, if they have a column.</option>
    <option name="Counts: number column">The individuals in each of its classes.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Life table">Survival and fertility by age class.</inPort>
    <inPort index="1" name="Counts">The individuals at the start by age class, in the columns <tt>age</tt> and
      <tt>count</tt>. The classes need not be those of the life table.</inPort>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
