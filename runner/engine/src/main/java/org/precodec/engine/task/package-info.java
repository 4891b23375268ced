/** Ranges of frames as units of work, and the seam between those who ask for them and those who compute them. */
package org.precodec.engine.task;
