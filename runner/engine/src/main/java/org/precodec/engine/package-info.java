/**
 * Describe a {@link org.precodec.engine.Study}, run it with a {@link org.precodec.engine.Simulation}, and read error
 * rates and gains with 95% intervals.
 */
package org.precodec.engine;
