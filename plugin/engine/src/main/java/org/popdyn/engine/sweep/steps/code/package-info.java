/** A map or matrix model, with its delays and events, as code that steps many points at once. */
package org.popdyn.engine.sweep.steps.code;
