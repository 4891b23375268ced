/** NumPy's formats. Nothing is ever unpickled. */
package org.precodec.channels.files.numpy;
