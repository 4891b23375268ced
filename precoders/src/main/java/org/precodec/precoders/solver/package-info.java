/** The searches that minimise an objective under the power budget: the paper's two algorithms, and faster ones. */
package org.precodec.precoders.solver;
