/** What any Faces component could use: the component tree, events, the response, and words for the user. */
@NullMarked
package org.gridwork.faces.view;

import org.jspecify.annotations.NullMarked;
