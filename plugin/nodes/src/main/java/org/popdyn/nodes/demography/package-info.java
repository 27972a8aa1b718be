/** Matrix Analysis and Life Table Response, with the tables that they write. */
package org.popdyn.nodes.demography;
