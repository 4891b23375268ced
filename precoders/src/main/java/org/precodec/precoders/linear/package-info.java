/** Precoders that multiply the symbols by a matrix. */
package org.precodec.precoders.linear;
