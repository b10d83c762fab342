/** Moving a control from row to row: its variables, client ids, inputs and events. */
@NullMarked
package org.gridwork.faces.rows;

import org.jspecify.annotations.NullMarked;
