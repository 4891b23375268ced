/** How a provider names itself and declares its parameters. */
package org.precodec.api.provider;
