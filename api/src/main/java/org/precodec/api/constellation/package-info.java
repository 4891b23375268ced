/** Constellations and the views of their geometry. */
package org.precodec.api.constellation;
