package org.gridwork.core.aggregate;

/** What is computed from the values of a field. Nulls are left out. */
public enum Aggregate {
    NONE,
    SUM,
    AVG,
    MIN,
    MAX,
    COUNT
}
