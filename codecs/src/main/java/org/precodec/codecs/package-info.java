/** The built-in constellations and codes, for use without a descriptor. Start at {@link Constellations} and {@link Codes}. */
package org.precodec.codecs;
