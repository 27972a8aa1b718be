/** Runs any PopDyn node in KNIME: one factory, model, dialog and view serve them all. */
package org.popdyn.knime.adapter;
