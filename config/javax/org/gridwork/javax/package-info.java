/** Makes a jar for Java EE 8, and so for Faces 2.3, from one for Jakarta EE. The build of each published jar runs it. */
package org.gridwork.javax;
