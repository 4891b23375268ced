/** Channel-coded precoders: each joins a start, an objective and a solver. */
package org.precodec.precoders.channelcoded;
