/**
 * Writes model text from a description of the biology. The model-building nodes and the published
 * models share these writers, which know nothing of settings or tables. No text of a user's reaches
 * them, only numbers.
 */
package org.popdyn.nodes.biology;
