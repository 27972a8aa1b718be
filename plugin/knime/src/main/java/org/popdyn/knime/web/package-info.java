/** The place where the optional fragment {@code org.popdyn.knime.web} joins the bundle. */
package org.popdyn.knime.web;
