/** What a model does in the long run: the question, and the answer at one point of a sweep. */
package org.popdyn.engine.sweep;
