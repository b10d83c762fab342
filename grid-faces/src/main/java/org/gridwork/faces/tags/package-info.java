/** What an author may put on and into a tag, and what is said when it is something else. */
@NullMarked
package org.gridwork.faces.tags;

import org.jspecify.annotations.NullMarked;
