/** A union bound on the failure of a decoder that finds the best path through a trellis. */
package org.precodec.precoders.trellis;
