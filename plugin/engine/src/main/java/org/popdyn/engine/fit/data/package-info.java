/** What a fit is given: the observations, what to estimate from them, and how. */
package org.popdyn.engine.fit.data;
