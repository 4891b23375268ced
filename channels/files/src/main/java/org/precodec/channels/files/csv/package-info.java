/** CSV in long form: a line for each entry of each draw. */
package org.precodec.channels.files.csv;
