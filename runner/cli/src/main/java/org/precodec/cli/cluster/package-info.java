/** The seam between the command line and a cluster's adapter, and a study in a form that can cross it. */
package org.precodec.cli.cluster;
