/** Results as text: the CSV table, the terminal's summary, the page, and the snippet for LaTeX. */
package org.precodec.cli.report;
