/**
 * Leslie/Usher Builder: from a table of vital rates or a life table to the text of a stage model.
 */
package org.popdyn.nodes.lifetable;
