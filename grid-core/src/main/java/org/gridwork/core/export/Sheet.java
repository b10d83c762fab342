package org.gridwork.core.export;

import java.io.IOException;
import java.util.List;

/** A file that is being written. */
interface Sheet {
    /** Each value is null, text, a decimal, a boolean, or a local date with or without a time. */
    void add(List<?> row) throws IOException;

    void finish() throws IOException;
}
