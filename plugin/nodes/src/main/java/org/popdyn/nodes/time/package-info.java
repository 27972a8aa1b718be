/** Times as users give them: numbers on the model's clock, or calendar dates. */
package org.popdyn.nodes.time;
