/**
 * Measures speed as ratios within one run. {@link org.precodec.benchmarks.Scoreboard} lets several processes take turns:
 * a JVM with the vector kernels, one without, and the C++ peers.
 */
package org.precodec.benchmarks;
