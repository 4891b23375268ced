/** From a file to a channel: its format, the variable that fits, that variable's axes, and the order of its draws. */
package org.precodec.channels.files.replay;
