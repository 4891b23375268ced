/**
 * MATLAB's formats. Values are streamed and inflated here, within their declared sizes, because the libraries for these
 * formats allocate and inflate whatever a file asks for.
 */
package org.precodec.channels.files.matlab;
