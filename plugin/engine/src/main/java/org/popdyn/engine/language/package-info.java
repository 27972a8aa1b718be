/**
 * The model language: text is parsed to a syntax tree and checked into {@link
 * org.popdyn.engine.language.Equations}, whose terms the solvers compile.
 */
package org.popdyn.engine.language;
