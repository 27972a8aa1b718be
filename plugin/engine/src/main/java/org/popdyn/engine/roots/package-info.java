/**
 * Characteristic matrices and their leading roots. It knows linear equations with delays, and no
 * kind of model.
 */
package org.popdyn.engine.roots;
