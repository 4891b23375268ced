/** The Vector API twin of the precoders' array kernel. */
package org.precodec.kernels.precoders;
