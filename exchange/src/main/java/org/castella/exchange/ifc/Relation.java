package org.castella.exchange.ifc;

/**
 * A way from an object to others, through IFC's relationship records.
 *
 * The two numbers are the places, from zero, of the record's attributes that name the object and the others. They are
 * the same in every schema.
 */
public enum Relation {
    /** From an element to its openings. */
    VOIDS(4, 5, "IFCRELVOIDSELEMENT"),
    /** From an object to its type. */
    TYPE(4, 5, "IFCRELDEFINESBYTYPE"),
    /** From a whole to its parts. */
    PARTS(4, 5, "IFCRELAGGREGATES", "IFCRELNESTS"),
    /** From a part to its whole. */
    WHOLE(5, 4, "IFCRELAGGREGATES", "IFCRELNESTS"),
    /** From an opening to the elements that it voids. */
    VOIDED(5, 4, "IFCRELVOIDSELEMENT"),
    /** From an object to its property sets. */
    PROPERTY_SETS(4, 5, "IFCRELDEFINESBYPROPERTIES"),
    MATERIAL(4, 5, "IFCRELASSOCIATESMATERIAL"),
    /** From an object to its profile, in IFC2X3 only. */
    PROFILE(4, 5, "IFCRELASSOCIATESPROFILEPROPERTIES"),
    /** From a structural member to its nodes. */
    CONNECTIONS(4, 5, "IFCRELCONNECTSSTRUCTURALMEMBER", "IFCRELCONNECTSWITHECCENTRICITY"),
    /** From an action or a reaction to what it acts on. */
    ACTS_ON(5, 4, "IFCRELCONNECTSSTRUCTURALACTIVITY"),
    /** From a group to what it holds. */
    GROUPED(6, 4, "IFCRELASSIGNSTOGROUP", "IFCRELASSIGNSTOGROUPBYFACTOR"),
    /** From an element to its analytical members, as IFC2X3 links them. */
    IDEALISED(4, 5, "IFCRELCONNECTSSTRUCTURALELEMENT"),
    /** From an element to its analytical members, as IFC4 links them. */
    ASSIGNED(6, 4, "IFCRELASSIGNSTOPRODUCT"),
    /** From a material or a profile to its property sets, which are themselves the relationship. */
    PROPERTIES(3, 2, "IFCMATERIALPROPERTIES", "IFCPROFILEPROPERTIES"),
    /** From a material to its mechanical properties in IFC2X3. */
    MECHANICS(
            0,
            0,
            "IFCMECHANICALSTEELMATERIALPROPERTIES",
            "IFCMECHANICALMATERIALPROPERTIES",
            "IFCMECHANICALCONCRETEMATERIALPROPERTIES");

    final int from;
    final int to;
    private final String types;

    Relation(int from, int to, String... types) {
        this.from = from;
        this.to = to;
        this.types = String.join(" ", types);
    }

    String[] types() {
        return types.split(" ", -1);
    }
}
