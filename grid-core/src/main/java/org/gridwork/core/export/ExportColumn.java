package org.gridwork.core.export;

/** One column of a file. */
public record ExportColumn(String heading, String field) {}
