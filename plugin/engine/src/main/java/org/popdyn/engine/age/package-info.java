/**
 * Populations with continuous age. {@link org.popdyn.engine.age.AgeSolver} solves their renewal
 * equations along characteristics; docs/age.md describes the method.
 */
package org.popdyn.engine.age;
