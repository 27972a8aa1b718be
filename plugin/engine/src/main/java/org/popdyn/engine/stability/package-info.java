/** The search for equilibria, and the verdict on each. It knows no kind of model. */
package org.popdyn.engine.stability;
