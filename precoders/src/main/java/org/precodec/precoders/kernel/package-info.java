/** The inner loops of the channel-coded designs, which have Vector API twins. */
package org.precodec.precoders.kernel;
