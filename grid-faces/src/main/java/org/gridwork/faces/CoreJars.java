package org.gridwork.faces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A jar with a classifier shares the POM of the one without, so Maven gives grid-faces:javax the wrong grid-core unless told. */
final class CoreJars {
    private static final Logger LOG = Logger.getLogger(CoreJars.class.getName());

    /** The build of the javax jars renames it, both here and in the file that grid-core has it in. */
    private static final String PLATFORM = "jakarta.persistence";

    private CoreJars() {}

    /** Names in the log each grid-core that is for the other platform. All of it works but its JPA source. */
    static void review(ClassLoader loader) {
        try {
            for (URL file : Collections.list(loader.getResources("org/gridwork/core/platform.txt"))) {
                URLConnection connection = file.openConnection();
                connection.setUseCaches(false); // a cached jar would stay open after the application has gone
                try (InputStream in = connection.getInputStream()) {
                    String platform = new String(in.readAllBytes(), UTF_8).strip();
                    if (!platform.equals(PLATFORM)) {
                        LOG.warning(file + " is in a grid-core for " + platform + ", and grid-faces needs the one for "
                                + PLATFORM + ". Give both jars the classifier javax or neither, and exclude the"
                                + " grid-core that grid-faces:javax brings");
                    }
                }
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot tell whether grid-core matches grid-faces", e);
        }
    }
}
