/** Settings: each is declared once, with a type that reads, checks and writes its values. */
package org.popdyn.nodes.setting;
