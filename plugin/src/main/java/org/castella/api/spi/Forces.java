package org.castella.api.spi;

/**
 * The forces at a cut, in N and Nmm, in the bar's axes: x from its start, z to its top flange, right-handed.
 *
 * @param n positive in tension
 * @param vy the slope of mz along x
 * @param vz the slope of my along x
 * @param mx torque
 * @param my positive when sagging
 * @param mz positive when it stretches the -y side
 */
public record Forces(double n, double vy, double vz, double mx, double my, double mz) {}
