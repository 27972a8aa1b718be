/** What follows from an age model without a run: its demography, and its Leslie matrix. */
package org.popdyn.nodes.age;
