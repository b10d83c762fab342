/**
 * The Faces components, their events and their items. Pages declare {@code xmlns:g="gridwork"}. A component's properties are its tag's
 * attributes, which the tag library describes; only what differs for Java code is said here.
 */
@NullMarked
package org.gridwork.faces;

import org.jspecify.annotations.NullMarked;
