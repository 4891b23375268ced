/** Random streams that are the same on every JDK and every machine. */
package org.precodec.engine.random;
