package org.gridwork.samples.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A form's fields as a browser sends them. */
record FormBody(String contentType, String text) {
    private static final String BOUNDARY = "next-field";

    static FormBody urlEncoded(List<Map.Entry<String, String>> fields) {
        return new FormBody(
                "application/x-www-form-urlencoded",
                fields.stream()
                        .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&")));
    }

    /** The value of a field that is among {@code files} becomes the content of a file. */
    static FormBody multipart(List<Map.Entry<String, String>> fields, List<String> files) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> field : fields) {
            String file = !files.contains(field.getKey())
                    ? ""
                    : field.getValue().isEmpty() ? "; filename=\"\"" : "; filename=\"upload.txt\"";
            text.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + field.getKey() + "\"" + file
                    + "\r\n\r\n" + field.getValue() + "\r\n");
        }
        return new FormBody("multipart/form-data; boundary=" + BOUNDARY, text + "--" + BOUNDARY + "--\r\n");
    }
}
