/** Where rows come from: the row source, its query, and the sources for lists, streams and result sets. */
@NullMarked
package org.gridwork.core.data;

import org.jspecify.annotations.NullMarked;
