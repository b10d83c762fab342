/** Format strings as .NET reads them, such as <code>{0:c}</code>. */
@NullMarked
package org.gridwork.core.format;

import org.jspecify.annotations.NullMarked;
