package org.gridwork.faces.feature.editing;

import org.gridwork.core.edit.EditedRow;
import org.gridwork.core.edit.RowChange;
import org.gridwork.core.item.Item;

/** One row that is being saved: its item, what is known of its fields, and the values that it is to get. */
record RowEdit(Item item, EditedRow row, RowChange change) {}
