/** The commands, one to a class. */
package org.precodec.cli.commands;
