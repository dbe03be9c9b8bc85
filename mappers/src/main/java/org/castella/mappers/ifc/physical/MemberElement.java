package org.castella.mappers.ifc.physical;

import org.castella.engine.model.input.PhysicalMember;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.source.IfcSource;

/** A member, with the record that it was read from. */
record MemberElement(IfcSource source, Entity entity, PhysicalMember member) {}
