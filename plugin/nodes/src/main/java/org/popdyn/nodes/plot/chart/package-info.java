/**
 * Draws a plot as PNG, as SVG or in a view. Only this package uses JFreeChart and Batik, and they
 * are not loaded until something is drawn.
 */
package org.popdyn.nodes.plot.chart;
