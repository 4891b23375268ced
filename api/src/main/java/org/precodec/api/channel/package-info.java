/** The true channel, and what the transmitter knows of it. Gains are linear power ratios, in any unit. */
package org.precodec.api.channel;
