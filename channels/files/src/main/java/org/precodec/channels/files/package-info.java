/** Replays measured or ray-traced channels from a {@link ChannelFile}. */
package org.precodec.channels.files;
