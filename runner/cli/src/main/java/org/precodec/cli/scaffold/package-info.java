/** Writes the Maven project of a new plug-in, from the templates among this package's resources. */
package org.precodec.cli.scaffold;
