/** Random numbers and decibels with the same bits on every JDK. */
package org.precodec.channels.sampling;
