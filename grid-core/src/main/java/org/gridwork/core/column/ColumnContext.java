package org.gridwork.core.column;

import java.util.List;
import java.util.Locale;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.field.Schema;
import org.gridwork.core.item.Item;

/**
 * What a column is told before it writes a page's cells.
 *
 * @param items the page's data rows
 */
public record ColumnContext(Locale locale, Schema schema, List<Item> items, Captions captions) {}
