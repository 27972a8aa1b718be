<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="count-viability.png" type="Manipulator" xmlns="http://knime.org/node/v4.1">
  <name>Viability from Counts</name>
  <shortDescription>Estimates the risk of quasi-extinction from a series of counts alone.</shortDescription>
  <fullDescription>
    <intro>
      <p>Takes the logarithm of abundance to be a random walk, whose change in a unit of time has the mean <tt>mu</tt>
        and the variance <tt>sigma2</tt> (the diffusion approximation of Dennis and others, 1991). It estimates both
        from the counts, and gives the chance of falling to a threshold. No model is needed.</p>
      <p>The times may be numbers or dates, in any order and at any intervals. A row without a count is passed over. A
        series needs at least three counts, and should have more than ten. It may not hold a zero, or two counts for one
        time.</p>
      <p>The method assumes exact counts, changes that are independent of each other, no catastrophes, and growth that
        depends on neither abundance nor time. The node tests these, and warns where p is below 0.05. Go by the interval
        of the risk, which is often wide.</p>
    </intro>
    <option name="Time column">The time of each count. By default it is the column named <tt>date</tt>, <tt>time</tt>,
      <tt>year</tt>, <tt>month</tt>, <tt>week</tt>, <tt>day</tt> or <tt>t</tt>.</option>
    <option name="Count column">The whole population, or a constant share of it such as the adult females. By default it
      is the column named <tt>count</tt>, <tt>abundance</tt> or <tt>total</tt>, or else the only other numeric
      one.</option>
    <option name="Group column">A column, such as a site, whose values divide the rows into populations. Each is
      analysed alone. One that cannot be gets a warning, and the reason in the summary's <tt>problem</tt>. By default it
      is the column named <tt>group</tt>, if there is one.</option>
    <option name="Quasi-extinction threshold">A population that falls to this count, at any moment, is taken to be
      lost. The method ignores the luck of individuals, so choose a count at which that still matters little, such as
      20.</option>
    <option name="Starting count">The count from which the forecast begins, at the time of the last count.</option>
    <option name="Time to look ahead">The length of the forecast, in the unit of the times.</option>
    <option name="Output interval">The time between the rows of the forecast.</option>
    <option name="Include the uncertainty of the estimates">Averages <tt>extinct</tt> and <tt>extinct_ever</tt> over
      the plausible values of mu and sigma2, and makes the quantiles exact limits of prediction. Otherwise they take the
      estimates for the truth. The intervals and the times to extinction are the same either way.</option>
    <option name="Leave out changes that end at">Changes that are not to count, such as one in which the method of
      counting changed. Give the time of the later of each one's two counts. To leave out a count, empty its
      cell.</option>
    <option name="Quantiles in percent">The quantiles of future abundance. Each gives a column such as
      <tt>q2.5</tt>.</option>
    <option name="Confidence level">The share of series for which an interval holds the truth.</option>
    <option name="Unit of time for dates">The unit of mu, sigma2 and all times, where the time column holds dates. In
      years, <tt>time</tt> is the year itself. In other units it counts from the first date.</option>
    <option name="Data date order">Whether a date such as 01/03/2020 begins with the day or with the month. Dates that
      begin with the year are always read.</option>
    <option name="Random seed">Fixes the simulated series behind <tt>density_p</tt>. Nothing else is random.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Counts">A table of times and counts.</inPort>
    <outPort index="0" name="Risk">A row for each time from the last count on: <tt>time</tt>, how far <tt>ahead</tt> it
      is, the chance <tt>extinct</tt> of having reached the threshold by then, its interval <tt>extinct_lower</tt> and
      <tt>extinct_upper</tt>, and the quantiles of abundance, for which the threshold stops nothing. Time Series Plot
      draws it.</outPort>
    <outPort index="1" name="Summary">A row for each population: <tt>mu</tt>, <tt>sigma2</tt>,
      <tt>stochastic_lambda</tt>, <tt>extinct</tt> at the end of the forecast and <tt>extinct_ever</tt>, each with its
      interval; the times to extinction; and the checks. For a single population the first four are also flow
      variables.</outPort>
    <outPort index="2" name="Changes">A row for each change from one count to the next: the <tt>time</tt> at which it
      ends, its <tt>interval</tt>, <tt>count_before</tt>, <tt>count</tt>, the logarithmic <tt>growth</tt> in a unit of
      time, its <tt>studentised</tt> residual, and whether it is an <tt>outlier</tt>.</outPort>
  </ports>
</knimeNode>
