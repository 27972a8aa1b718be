<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="published-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Published Model</name>
  <shortDescription>Gives a model from the literature, with its published values.</shortDescription>
  <fullDescription>
    <intro>
      <p>Each model is commented text, which you can read at the output port and paste into Equation Model to change it.
        Misprints in the published equations are corrected.</p>
      <ul>
        <li><tt>iguana-seasonal</tt>: females of the Utila spiny-tailed iguana in seven half-year stages, with a laying
          and a hatching season (Ruaro 2018/19). Use it with Matrix Projection; a step is a year from 2000.</li>
        <li><tt>iguana-hunting-const</tt> and <tt>iguana-hunting-logistic</tt>: its males and females under constant or
          rising hunting of females (Ruaro 2018/19). Use them with ODE/DDE Simulation; time is years since 2000. The
          efforts are those printed, which are not the least-squares fit to the observed sex ratios.</li>
        <li><tt>iguana-hunting-const-delay</tt> and <tt>iguana-hunting-logistic-delay</tt>: the same with three years
          from laying to adulthood.</li>
        <li><tt>alligator-1delay</tt>: juvenile and adult American alligators whose sex depends on the region of their
          nest (Plummer et al. 2007). Use it with ODE/DDE Simulation; time is in years.</li>
      </ul>
    </intro>
    <option name="Model">One of the models listed above.</option>
    <option name="Population estimate">For the iguana: start from the lower or the upper estimate for the year 2000. The
      default is the lower one for the stage model, and the upper one for the hunting models.</option>
    <option name="Juveniles at the start">For the alligator. By default, as in the paper, the juveniles start at their
      history, which is more than past births can explain. The consistent start has exactly the survivors of those
      births.</option>
    <option name="Births follow">For the hunting models. By default births follow the females. Some numbers in the thesis
      come out only if they follow the males.</option>
    <option name="Yearly matrix">For the stage model. By default the two seasons are applied exactly. The thesis rounds
      their product to two decimals, which raises the yearly growth from 2.9% to 3.1%.</option>
    <option name="Parameters">Other values for some of the model's parameters, as in <tt>h=0.06</tt>.</option>
  </fullDescription>
  <ports>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
