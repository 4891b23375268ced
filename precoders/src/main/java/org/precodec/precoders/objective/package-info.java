/** What the channel-coded designs minimise: each user's risk of a decoding failure, as a function of the signal. */
package org.precodec.precoders.objective;
