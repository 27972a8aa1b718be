/**
 * Turns terms into JVM bytecode. Code is generated from the checked terms alone: no name and no
 * other text of the user's ever reaches it.
 */
package org.popdyn.engine.language.compile;
