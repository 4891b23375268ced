/** What a study found, free of the plug-ins and input files that it took: the rows, and how to present them. */
package org.precodec.cli.results;
