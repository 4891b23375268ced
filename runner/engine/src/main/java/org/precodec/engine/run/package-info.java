/** A study's run: its points, the order of their work, their stop rules, and what is kept for resuming. */
package org.precodec.engine.run;
