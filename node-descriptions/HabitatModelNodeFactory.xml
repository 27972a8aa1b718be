<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="habitat-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Habitat Loss</name>
  <shortDescription>Builds a population whose living and nesting habitats shrink or grow.</shortDescription>
  <fullDescription>
    <intro>
      <p>Adult females <tt>x</tt> are limited by their living area, and their eggs <tt>e</tt> by the nesting area (Ruaro
        2018/19):</p>
      <pre>x' = b e(t - tau) (1 - x / KS) - mu exp(-k cS) x
e' = r x (1 - e / KB)</pre>
      <p>The carrying capacities <tt>KS</tt> and <tt>KB</tt> are outputs. Each is a density times an area that changes
        by the same amount every year. A maturation delay and a response of the death rate can be added, alone or
        together. The defaults are those of the Utila spiny-tailed iguana from the year 2000, whose beaches would be
        gone after 25 years.</p>
      <p>Use it with ODE/DDE Simulation. Every number becomes a parameter, named below in brackets, that later nodes can
        set.</p>
    </intro>
    <option name="Eggs per female and year">While the nesting area has room (<tt>r</tt>). As in the source, no egg is ever
      removed, so their number falls only as the nesting area does.</option>
    <option name="Rate at which eggs become adult females">Per egg and year, while the living area has room
      (<tt>b</tt>).</option>
    <option name="Death rate of adults">Per head and year (<tt>mu</tt>).</option>
    <option name="Time from laying to adulthood">The maturation delay in years, or 0 for none (<tt>tau</tt>). The thesis
      takes 3.</option>
    <option name="Living area at the start">In any unit of area (<tt>AS</tt>).</option>
    <option name="Yearly change of the living area">In that unit; a loss is negative (<tt>cS</tt>).</option>
    <option name="Nesting area at the start">In any unit of area (<tt>AB</tt>).</option>
    <option name="Yearly change of the nesting area">In that unit; a loss is negative (<tt>cB</tt>).</option>
    <option name="Share of each area that is never lost">The loss stops at this share of the area at the start, as at
      the border of a reserve (<tt>remnant</tt>). It cannot be 0, because the equations divide by the areas; the default
      is as good as nothing.</option>
    <option name="Response of deaths to habitat loss">The death rate is multiplied by exp(k times the yearly loss of
      living area) throughout the run; 0 for no response (<tt>k</tt>). The thesis takes 10.5, or 5.65 with the
      delay.</option>
    <option name="Time or date at the start">A number, or a date such as 2000-01-01, which makes the time the calendar
      year (<tt>t_start</tt>).</option>
    <option name="Numbers and densities">Your own, or one of the thesis's two estimates.</option>
    <option name="Adult females at the start">Also their number before it (<tt>x_start</tt>).</option>
    <option name="Eggs at the start">Also their number before it (<tt>e_start</tt>).</option>
    <option name="Most females per unit of living area">The density at which no more become adults
      (<tt>DS</tt>).</option>
    <option name="Most eggs per unit of nesting area">The density at which no more are laid (<tt>DB</tt>).</option>
  </fullDescription>
  <ports>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
