/** One frame's way from random bits to counted errors, with checks on what each part returns. */
package org.precodec.engine.chain;
