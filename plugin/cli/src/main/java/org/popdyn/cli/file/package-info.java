/** Files as people save them, read without a silent guess, and written all or not at all. */
package org.popdyn.cli.file;
