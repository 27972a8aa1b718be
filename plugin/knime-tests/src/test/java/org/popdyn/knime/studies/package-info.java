/**
 * The worked studies of examples/. A study's script is the one source of its commands, its workflow
 * and the text on that workflow's canvas. Nothing here needs KNIME.
 */
package org.popdyn.knime.studies;
