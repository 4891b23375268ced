/** The decoders' inner loops, which have Vector API twins in another module. This is no part of the API. */
package org.precodec.codecs.kernel;
