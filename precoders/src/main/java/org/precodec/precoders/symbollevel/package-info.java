/** Precoders that push each received symbol into a region, with the least power for each slot. */
package org.precodec.precoders.symbollevel;
