package org.castella.engine.rules.analysis;

import java.util.List;

/**
 * What went beyond linear and second-order theory under one combination.
 *
 * @param slack the tension-only bars that carry nothing; in a mechanism, those that would have to push
 * @param mechanism the frame cannot carry the loads once they are slack
 * @param limit the factor on the loads at which the frame snaps through; infinite where none was found
 * @param rise the share by which large displacements strain a member more than the ordinary analysis does
 */
record Nonlinearity(List<String> slack, boolean mechanism, double limit, double rise) {}
