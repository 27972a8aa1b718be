/** What all solvers share: how a run starts, and how its rows and warnings come out. */
package org.popdyn.engine.trajectory;
