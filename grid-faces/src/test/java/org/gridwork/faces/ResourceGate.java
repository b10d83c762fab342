package org.gridwork.faces;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;

/** Serves pages under a strict policy, and notes, holds or refuses the requests for Gridwork's resources. */
public class ResourceGate extends HttpFilter {
    private static final long serialVersionUID = 1L;

    /** File names, as often as they were asked for. */
    static final List<String> ASKED = new CopyOnWriteArrayList<>();

    private static volatile boolean strict = true;
    private static volatile Predicate<String> held = file -> false;
    private static volatile String refused = "";
    private static volatile CountDownLatch gate = new CountDownLatch(0);

    static void reset() {
        release();
        refused = "";
        strict = true;
        ASKED.clear();
    }

    /** These files wait until {@link #release}. */
    static void hold(Predicate<String> files) {
        gate = new CountDownLatch(1);
        held = files;
    }

    static void release() {
        gate.countDown();
    }

    static void dropPolicy() {
        strict = false;
    }

    static void refuse(String file) {
        refused = file;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (strict) {
            response.setHeader("Content-Security-Policy", "default-src 'self'");
        }
        if ("gridwork".equals(request.getParameter("ln"))) {
            String file = request.getRequestURI().replaceAll(".*/([\\w-]+\\.\\w+).*", "$1");
            ASKED.add(file);
            if (file.equals(refused)) {
                response.sendError(HttpServletResponse.SC_BAD_GATEWAY);
                return;
            } else if (held.test(file)) {
                await();
            }
        }
        chain.doFilter(request, response);
    }

    private static void await() throws ServletException {
        try {
            gate.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServletException(e);
        }
    }
}
