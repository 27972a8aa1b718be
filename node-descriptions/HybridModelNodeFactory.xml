<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="hybrid-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Hybridization</name>
  <shortDescription>Builds a native species and an invader that compete and interbreed.</shortDescription>
  <fullDescription>
    <intro>
      <p>In a shared habitat the natives <tt>b2</tt>, the invaders <tt>s2</tt> and their hybrids <tt>h</tt> grow
        logistically and crowd one another. Each species may also have a habitat of its own (<tt>b1</tt>, <tt>s1</tt>),
        and moves between the two. The outputs are <tt>natives</tt>, <tt>invaders</tt> and <tt>total</tt>.</p>
      <p>The equations are those for Ctenosaura bakeri and C. similis on Utila (Ruaro 2018/19). The thesis gives no
        values, so the defaults are illustrative, and not estimates.</p>
      <p>Use it with ODE/DDE Simulation. Every number becomes a parameter, named below in brackets, that later nodes can
        set.</p>
    </intro>
    <option name="Rate of interbreeding">It is taken from the growth rate of both species in the shared habitat, and
      hybrids are born at this rate times the product of their numbers (<tt>eps</tt>). At 0 the species only
      compete.</option>
    <option name="Capacity of the shared habitat">Its carrying capacity for any one kind alone (<tt>Kh</tt>).</option>
    <option name="Time or date at the start">A number, or a date such as 2000-01-01, which makes the time the calendar
      year (<tt>t_start</tt>).</option>
    <option name="Natives: growth rate">Per head and year, without crowding (<tt>rb</tt>).</option>
    <option name="Natives: crowding of the others">How much one of them counts against the other kinds in the shared
      habitat, where one of their own counts 1 (<tt>kb</tt>).</option>
    <option name="Natives: start in the shared habitat">Their number there at the start (<tt>b2_start</tt>).</option>
    <option name="Natives also have a habitat of their own">Without it, the state <tt>b1</tt> is left out.</option>
    <option name="Natives: capacity of their own habitat">Its carrying capacity (<tt>Kb</tt>).</option>
    <option name="Natives: rate of leaving it">Per head and year, into the shared habitat (<tt>t12</tt>).</option>
    <option name="Natives: rate of return to it">Per head and year, out of the shared habitat (<tt>t21</tt>).</option>
    <option name="Natives: start in their own habitat">Their number there at the start (<tt>b1_start</tt>).</option>
    <option name="Invaders: growth rate">Per head and year, without crowding (<tt>rs</tt>).</option>
    <option name="Invaders: crowding of the others">How much one of them counts against the other kinds in the shared
      habitat, where one of their own counts 1 (<tt>ks</tt>).</option>
    <option name="Invaders: start in the shared habitat">Their number there at the start (<tt>s2_start</tt>).</option>
    <option name="Invaders also have a habitat of their own">Without it, the state <tt>s1</tt> is left out.</option>
    <option name="Invaders: capacity of their own habitat">Its carrying capacity (<tt>Ks</tt>).</option>
    <option name="Invaders: rate of leaving it">Per head and year, into the shared habitat (<tt>v12</tt>).</option>
    <option name="Invaders: rate of return to it">Per head and year, out of the shared habitat (<tt>v21</tt>).</option>
    <option name="Invaders: start in their own habitat">Their number there at the start (<tt>s1_start</tt>).</option>
    <option name="Hybrids: growth rate">Per head and year, without crowding (<tt>rh</tt>).</option>
    <option name="Hybrids: crowding of the others">How much one of them counts against the other kinds in the shared
      habitat, where one of their own counts 1 (<tt>kh</tt>).</option>
    <option name="Hybrids: start in the shared habitat">Their number there at the start (<tt>h_start</tt>).</option>
  </fullDescription>
  <ports>
    <outPort index="0" name="Model">The model, as text.</outPort>
  </ports>
</knimeNode>
