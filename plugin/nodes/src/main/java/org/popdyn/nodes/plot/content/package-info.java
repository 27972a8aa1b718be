/** What a plot shows, as plain values, and its saved form. Nothing here knows how to draw. */
package org.popdyn.nodes.plot.content;
