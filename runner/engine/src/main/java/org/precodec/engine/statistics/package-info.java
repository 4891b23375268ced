/** Sums over frames that merge exactly, and the intervals that follow from them. */
package org.precodec.engine.statistics;
