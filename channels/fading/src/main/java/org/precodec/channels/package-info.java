/** Builds channels with {@link Channels}, and the transmitter's knowledge of them with {@link CsiModels}. */
package org.precodec.channels;
