/** Chooses between scalar and vector code. It serves Precodec's own modules and is no part of the API. */
package org.precodec.api.kernel;
