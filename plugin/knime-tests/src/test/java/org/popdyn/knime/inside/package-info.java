/**
 * Tests that run inside a real KNIME. The build cannot compile them; {@code InKnimeIT} does,
 * against the installation that it is given.
 */
package org.popdyn.knime.inside;
