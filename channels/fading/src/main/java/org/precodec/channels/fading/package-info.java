/** Models of the true channel, and their providers. */
package org.precodec.channels.fading;
