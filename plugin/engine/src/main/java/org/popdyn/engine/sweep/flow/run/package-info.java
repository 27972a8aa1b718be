/** Runs in continuous time without a set end, alone or beside a disturbed copy, and their rows. */
package org.popdyn.engine.sweep.flow.run;
