/** Typed factories for the built-in precoders, for programs that use them without {@code ServiceLoader}. */
package org.precodec.precoders;
