package org.gridwork.faces.feature.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridwork.core.export.ExportFormat;
import org.gridwork.core.export.FileName;

/** Answers a request with a file. It is made on disk first, so that a failure gives a message and never half a file, and a slow client holds no connection. */
record Download(FacesContext context, ExportFormat format, String title) {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void send(Content content) throws IOException {
        Path file = Files.createTempFile("gridwork", "." + format.extension());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            ExternalContext response = context.getExternalContext();
            response.setResponseContentType(format.contentType());
            response.setResponseHeader("Content-Length", Long.toString(Files.size(file)));
            response.setResponseHeader("Content-Disposition", disposition());
            context.responseComplete();
            Files.copy(file, response.getResponseOutputStream());

        } finally {
            Files.delete(file);
        }
    }

    private String disposition() {
        String name = FileName.of(title, format);
        return "attachment; filename=\"" + name.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }
}
