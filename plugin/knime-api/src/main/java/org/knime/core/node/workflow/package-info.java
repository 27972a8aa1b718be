/**
 * Compile-only declarations of KNIME's types for a node's place in a workflow, and its variables.
 */
package org.knime.core.node.workflow;
