package org.gridwork.faces;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;

/** MyFaces closes the response when rendering fails. This keeps it open, so that the error page can say why. */
public class ErrorPages extends HttpFilter {
    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, new HttpServletResponseWrapper(response) {
                @Override
                public PrintWriter getWriter() throws IOException {
                    return new PrintWriter(super.getWriter()) {
                        @Override
                        public void flush() {}

                        @Override
                        public void close() {}
                    };
                }
            });
        } catch (ServletException failure) {
            response.reset();
            throw failure;
        }
    }
}
