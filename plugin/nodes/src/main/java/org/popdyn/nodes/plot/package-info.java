/**
 * The plot nodes. They turn tables into the plain values of {@code content}, and leave all drawing
 * to {@code chart}.
 */
package org.popdyn.nodes.plot;
