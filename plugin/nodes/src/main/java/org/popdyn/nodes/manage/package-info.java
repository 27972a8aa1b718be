/** Management actions, and the lines of model text that carry them out. */
package org.popdyn.nodes.manage;
