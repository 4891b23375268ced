/**
 * Describe a {@link org.precodec.engine.Study}, run it with a {@code Simulation}, and read error
 * rates and gains with 95% intervals.
 */
package org.precodec.engine;
