/** Models of the transmitter's channel knowledge, and their providers. */
package org.precodec.channels.csi;
