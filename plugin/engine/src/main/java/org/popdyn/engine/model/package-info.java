/** What travels through a Model port, and its file format. Everything here is immutable. */
package org.popdyn.engine.model;
