/** The model as a fit runs it for one group: started, set to the data, and restarted after them. */
package org.popdyn.engine.fit.track;
