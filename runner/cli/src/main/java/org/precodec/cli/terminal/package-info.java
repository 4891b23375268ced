/** What the user sees while a command runs, and how the user interrupts it. */
package org.precodec.cli.terminal;
