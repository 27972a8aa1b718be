<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="published-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Published Model</name>
  <shortDescription>Gives a model from the literature, with its published values.</shortDescription>
  <fullDescription>
    <intro>
      <p>Each model is commented text, which you can read at the output port and paste into Equation Model to change it.
        Misprints in the published equations are corrected, and the text says where it departs from print. Use
        <tt>iguana-seasonal</tt> and the Usher and Leslie models with Matrix Projection or Matrix Analysis, those with
        continuous age with Age-Structured Solver, and all others with ODE/DDE Simulation.</p>
      <p>The Utila spiny-tailed iguana (Ruaro 2018/19), in years since 2000:</p>
      <ul>
        <li><tt>iguana-seasonal</tt>: females in seven half-year stages, with a laying and a hatching season.</li>
        <li><tt>iguana-hunting-const</tt> and <tt>iguana-hunting-logistic</tt>: males and females under constant or
          rising hunting of females. The efforts are those printed, which are not the least-squares fit to the observed
          sex ratios.</li>
        <li><tt>iguana-hunting-const-delay</tt> and <tt>iguana-hunting-logistic-delay</tt>: the same with three years
          from laying to adulthood.</li>
        <li><tt>iguana-habitat</tt> and <tt>iguana-habitat-delay</tt>: adult females and eggs as mangroves and beaches
          shrink, without and with that delay. They are meant for the first 20 years.</li>
        <li><tt>iguana-habitat-response</tt> and <tt>iguana-habitat-delay-response</tt>: the same, where the loss also
          raises the death rate.</li>
        <li><tt>iguana-hybrid</tt>: hybridization with Ctenosaura similis. The values are illustrative.</li>
      </ul>
      <p>In the Usher models <tt>c</tt> is the number of a breeder's offspring that live to be adults without crowding, and
        <tt>s</tt> the survival of adults. With two adult stages, <tt>g</tt> is the second one's relative fecundity, and
        <tt>u</tt> and <tt>d</tt> are the strengths of crowding on each. In the Allee model <tt>r</tt> is the lifetime's
        offspring in a sparse population, <tt>p</tt> the survival of juveniles, and <tt>w0</tt> and <tt>w1</tt> the weights of
        the two ages in the density.</p>
      <p>The American alligator, whose sex depends on the region of its nest, in years:</p>
      <ul>
        <li><tt>alligator-murray</tt> and <tt>alligator-floods</tt>: no age classes, without and with periodic floods
          (Rowinska and Bodnar 2015).</li>
        <li><tt>alligator-toy</tt>: juveniles and adults without sexes or crowding (Plummer et al. 2007, as are all that
          follow).</li>
        <li><tt>alligator-1delay</tt>: juveniles and adults in three nesting regions.</li>
        <li><tt>alligator-1delay-protection</tt>: the same, with fewer deaths of juveniles from time 100. Its time is in
          the paper's units of 1 / 0.826 years.</li>
        <li><tt>alligator-1delay-drought</tt>, <tt>alligator-1delay-flood-slow</tt> and
          <tt>alligator-1delay-flood-fast</tt>: the same in head counts, with a change in the capacity of the wet
          marsh.</li>
        <li><tt>alligator-2delay</tt>, <tt>alligator-3delay</tt> and <tt>alligator-5delay</tt>: three, four and six age
          classes.</li>
      </ul>
      <p>Stage models with density dependence, in steps. The Usher models (Luedeker 2007) have any number of stages, from
        <tt>M0</tt> to the adults, in scaled numbers:</p>
      <ul>
        <li><tt>usher-fecundity</tt>: only adults breed, and crowding lowers their fecundity.</li>
        <li><tt>usher-survival</tt>: crowding lowers their survival instead, before they breed.</li>
        <li><tt>usher-two-adult</tt>: the last two stages breed. If few adults survive, the population cycles.</li>
        <li><tt>allee-leslie-2</tt>: two ages, with a fertility that is low in a sparse population, so that a small one
          dies out (Cushing 1988). The values are illustrative.</li>
      </ul>
      <p>Continuous age, after Gurtin and MacCamy (1974). The rates depend on <tt>W</tt>, the number of animals of some
        ages. <tt>B</tt> is the births per unit of time, <tt>r</tt> the lifetime's offspring in a sparse population, and
        <tt>phi</tt> the density at the start:</p>
      <ul>
        <li><tt>age-logistic</tt>: all ages up to <tt>A</tt> breed and die at the rate <tt>mu</tt>, and crowding lowers
          their fertility.</li>
        <li><tt>age-allee-fertility</tt> and <tt>age-allee-mortality</tt>: a sparse population breeds less, or dies faster,
          than a moderate one. The ages <tt>f1</tt> to <tt>f2</tt> breed, and <tt>w1</tt> to <tt>w2</tt> count in
          <tt>W</tt>.</li>
        <li><tt>age-predator-prey</tt>: adult predators <tt>W2</tt> eat prey <tt>W1</tt> at the rate <tt>attack</tt>. The
          values are illustrative.</li>
      </ul>
    </intro>
    <option name="Model">One of the models listed above.</option>
    <option name="Population estimate">For the iguana: start from the lower or the upper estimate for the year 2000. The
      default is the lower one for the stage model, and the upper one for the hunting and habitat models.</option>
    <option name="Ages at the start">For the alligator with age classes. By default, as in the paper, every class
      starts at its history, which past births cannot explain. With the consistent start, all classes but the oldest
      hold exactly the survivors of those births. Predator and prey start from their stable age profiles by default,
      or from uniform densities.</option>
    <option name="Births follow">By default births follow the females (<tt>f</tt>) in the hunting models, and the eggs
      (<tt>e</tt>) in the habitat models. Some numbers in the thesis come out only if they follow the males (<tt>m</tt>)
      or the adults (<tt>x</tt>) instead.</option>
    <option name="Yearly matrix">For the iguana in stages. By default the two seasons are applied exactly. The thesis rounds
      their product to two decimals, which raises the yearly growth from 2.9% to 3.1%.</option>
    <option name="Number of stages">For the Usher models: how many stages there are, the adults included.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>h=0.06</tt>.</option>
  </fullDescription>
  <ports>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
