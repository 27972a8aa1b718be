/** Gathers what the other modules have built into the files of a release. It is not shipped. */
package org.popdyn.release;
