<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="equation-model.png" type="Source" xmlns="http://knime.org/node/v4.1">
  <name>Equation Model</name>
  <shortDescription>Makes a model from typed equations: differential equations with or without delays, a map, or
    stages.</shortDescription>
  <fullDescription>
    <intro>
      <p>Write one statement a line, in any order. <tt>#</tt> starts a comment. The editor marks errors as you type, and
        offers templates to start from. This is a delay differential equation, for ODE/DDE Simulation:</p>
      <pre>param r = 0.8, K = 100, tau = 1.5   # can be set in later nodes
start 1990                          # 0 if left out
let crowding = N(t - tau) / K       # a named expression
N' = r * N * (1 - crowding)         # the rate of change of N
init N = 20                         # N at the start
history N = 20 + (t - 1990)         # N before it; init if left out
output share = N / K                # a further result column</pre>
      <p>A model may also have events, series from a table, and dates:</p>
      <pre>calendar years                      # or: calendar days from 2020-03-01
input rain                          # attach it with Set Parameters
N' += 0.01 * rain(t - 1)            # adds to the equation of N; also -=
at 1995-06-01, 2000: N = N / 2
every 1 from 1991 to 2010: N = N + 5
when N > 90: N = 10</pre>
      <p>A map, and a matrix model whose rates may depend on the time and the counts, for Matrix Projection:</p>
      <pre>next N = N * exp(1.8 * (1 - N / 100))
init N = 5</pre>
      <pre>stages young, adult
survive young -> adult = 0.3
survive adult -> adult = 0.5
breed adult -> young = 4 / (1 + adult / 100)
init adult = 10</pre>
      <p>Lines such as <tt>season summer</tt> divide a step into seasons. An event acts at the first census at or after
        its time, or after a season, and a tally adds up what it takes:</p>
      <pre>tally shot                          # no stage, and not in total
every 1 after summer: adult -= 0.1 * adult, shot += 0.1 * adult</pre>
      <p>A name with spaces or signs, or one that begins with a digit, goes in backticks: <tt>`small adult`</tt>.
        Expressions have <tt>+ - * / ^</tt>, the
        comparisons <tt>&lt; &lt;= &gt; &gt;= == !=</tt>, <tt>and or not</tt>, <tt>if(test, a, b)</tt>, the time
        <tt>t</tt>, <tt>pi</tt>, and the functions <tt>exp log sqrt sin cos tanh abs min max floor mod</tt>. In differential
        equations a delay may vary with the time and the states, and <tt>integral(N(s), s, t - tau, t)</tt> adds up the
        past.</p>
    </intro>
    <option name="Model text">The model, in the language described above.</option>
  </fullDescription>
  <ports>
    <outPort index="0" name="Model">The checked model.</outPort>
  </ports>
</knimeNode>
