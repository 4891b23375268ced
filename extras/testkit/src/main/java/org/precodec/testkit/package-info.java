/**
 * JUnit 5 tests of the rules that every provider must keep. A plug-in's test extends the contract of its kind and hands
 * its provider, with any settings, to the constructor. All inputs are seeded, so a failure repeats.
 */
package org.precodec.testkit;
