/** The published models, as model text. Nothing outside this package knows one by name. */
package org.popdyn.nodes.published;
