/** The demography of a population with continuous age whose rates are held constant in time. */
package org.popdyn.engine.age.linear;
