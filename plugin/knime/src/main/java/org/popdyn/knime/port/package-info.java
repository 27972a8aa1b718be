/** The Model port. The names of its classes are saved in workflows, so they never change. */
package org.popdyn.knime.port;
