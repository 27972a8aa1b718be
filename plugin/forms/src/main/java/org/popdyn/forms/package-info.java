/** What a desktop host shows: a node's dialog, made from its declared settings, and model views. */
package org.popdyn.forms;
