/** What is random in a stochastic projection, and how it is drawn. It knows no model. */
package org.popdyn.engine.viability.chance;
