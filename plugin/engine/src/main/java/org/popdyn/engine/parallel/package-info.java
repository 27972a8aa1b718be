/** Work on many indices whose result does not depend on the number of threads. */
package org.popdyn.engine.parallel;
