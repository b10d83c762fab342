package org.gridwork.core.selection;

import java.io.Serializable;
import org.gridwork.core.Internal;

/**
 * A collection that stands for a selection of all rows. A bean that holds one can be serialised, and takes no row along.
 *
 * @hidden
 */
@Internal
public interface LazyView extends Serializable {}
