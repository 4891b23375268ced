/** What all formats share: arrays that are listed first and streamed later, and the limits on them. */
package org.precodec.channels.files.array;
