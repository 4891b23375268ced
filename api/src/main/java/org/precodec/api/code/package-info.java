/** Channel codes and the views of their structure. A bit is a {@code byte} that holds 0 or 1. */
package org.precodec.api.code;
