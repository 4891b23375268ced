/** Runs a study's tasks on Apache Spark, which places them, retries them and ships their files. */
package org.precodec.spark;
