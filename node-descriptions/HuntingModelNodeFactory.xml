<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="hunting-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Two-Sex Hunting</name>
  <shortDescription>Builds a population of males and females under hunting.</shortDescription>
  <fullDescription>
    <intro>
      <p>The two-sex model of Kendall and Goodman, for males <tt>m</tt> and females <tt>f</tt>. Hunters take females at
        the rate <tt>h</tt>, and with them that share of the eggs:</p>
      <pre>m' = b_m (1 - h) matings(t - tau) - (mu_m + male_share h) m
f' = b_f (1 - h) matings(t - tau) - (mu_f + h) f</pre>
      <p>Nothing limits growth. The outputs are <tt>total</tt> and <tt>ratio</tt>, the females per male. The defaults
        are those of the Utila spiny-tailed iguana (Ruaro 2018/19), with time in years.</p>
      <p>Use it with ODE/DDE Simulation. Every number becomes a parameter, named below in brackets, that later nodes can
        set.</p>
    </intro>
    <option name="Matings depend on">How the two sexes limit the matings. Each function is 0 when the population is
      extinct.</option>
    <option name="Sons per mating">Those that reach adulthood, per year (<tt>b_m</tt>).</option>
    <option name="Daughters per mating">Those that reach adulthood, per year (<tt>b_f</tt>).</option>
    <option name="Natural death rate of males">Per head and year (<tt>mu_m</tt>).</option>
    <option name="Natural death rate of females">Per head and year (<tt>mu_f</tt>).</option>
    <option name="Time from laying to adulthood">The maturation delay in years, or 0 for none (<tt>tau</tt>).</option>
    <option name="Time or date at the start">A number, or a date such as 2000-01-01, which makes the time the calendar
      year (<tt>t_start</tt>). Dates in the table do the same.</option>
    <option name="Males at the start">Also their number before it (<tt>m_start</tt>).</option>
    <option name="Females at the start">Also their number before it (<tt>f_start</tt>).</option>
    <option name="Hunting over time">A constant effort, one that grows logistically towards 1, or one from the
      table.</option>
    <option name="Hunting effort">The rate at which females are taken, per head and year (<tt>h</tt>). It is at
      most 1 if the eggs are taken too. For a quota in head counts, use Management Actions.</option>
    <option name="Hunting effort at the start">Between 0 and 1 (<tt>h0</tt>).</option>
    <option name="Growth rate of the effort">Per year; a negative rate lets the effort fade (<tt>a</tt>).</option>
    <option name="Hunting of males, relative to females">0 spares the males, and 1 takes both sexes alike
      (<tt>male_share</tt>).</option>
    <option name="Hunters also take the eggs">Whether births are reduced by the factor 1 - h, as when gravid females are
      hunted.</option>
    <option name="Hunting time column">The column of times or dates; by default one headed <tt>time</tt>, <tt>date</tt>
      or <tt>year</tt>, or the first of two.</option>
    <option name="Hunting values">The column of efforts; by default one headed <tt>h</tt> or <tt>effort</tt>, or the one
      beside the times.</option>
    <option name="Hunting between times">By default each effort holds until the next, as yearly records do.</option>
    <option name="Hunting before the table">What holds between the start and the first row, if the model starts earlier
      than the table.</option>
    <option name="Hunting after the table">What holds after the last row. For a forecast, continue with the mean or
      repeat the table.</option>
    <option name="Bridge gaps in the hunting table">Pass over missing values and missing rows, which are otherwise
      refused.</option>
    <option name="Hunting date order">Whether a date such as 01/03/2020 begins with the day or with the month.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Hunting">Times or dates, with the hunting effort.</inPort>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
