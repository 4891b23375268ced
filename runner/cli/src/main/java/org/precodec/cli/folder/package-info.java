/** The result folder: who may write to it, what is stored there, and which stored counts a study may go on from. */
package org.precodec.cli.folder;
