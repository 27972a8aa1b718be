/** The long run of maps and matrix models, for many points at once. */
package org.popdyn.engine.sweep.steps;
