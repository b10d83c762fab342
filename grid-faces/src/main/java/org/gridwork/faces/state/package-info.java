/** What a control remembers between requests, and how that is saved and signed. */
@NullMarked
package org.gridwork.faces.state;

import org.jspecify.annotations.NullMarked;
