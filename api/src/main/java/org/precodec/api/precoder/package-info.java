/** Precoders: what they are given, what they send, and what they tell the receivers. */
package org.precodec.api.precoder;
