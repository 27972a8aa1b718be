/** The command line: a host that runs one node, with files for ports and options for settings. */
package org.popdyn.cli;
