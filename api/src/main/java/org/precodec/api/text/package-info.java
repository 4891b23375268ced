/** Reads text, numbers and names as people save them. It serves Precodec's own modules and is no part of the API. */
package org.precodec.api.text;
