/** What every part of a link shares: its description, matrices, views and the error for bad input. */
package org.precodec.api;
