/** Precoders that move symbols by whole periods to save power, and receivers that fold them back. */
package org.precodec.precoders.modulo;
