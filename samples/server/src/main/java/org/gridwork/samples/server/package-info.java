/** A server for Faces applications that are a folder of pages. */
@NullMarked
package org.gridwork.samples.server;

import org.jspecify.annotations.NullMarked;
