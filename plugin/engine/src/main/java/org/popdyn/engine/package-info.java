/** What every part of the engine shares: failures, limits, progress, and numbers as text. */
package org.popdyn.engine;
