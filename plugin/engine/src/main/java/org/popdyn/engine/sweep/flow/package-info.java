/** The fate of a model in continuous time. docs/flow-regimes.md describes how it is told. */
package org.popdyn.engine.sweep.flow;
