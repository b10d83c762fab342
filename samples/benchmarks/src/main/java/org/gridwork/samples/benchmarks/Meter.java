package org.gridwork.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.lang.management.ManagementFactory;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Measures what a request costs the thread that serves it. */
public class Meter implements ServletRequestListener {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final BlockingQueue<Cost> COSTS = new ArrayBlockingQueue<>(1);

    /** CPU time and allocation. */
    record Cost(double millis, double megabytes) {
        static Cost soFar() {
            return new Cost(THREADS.getCurrentThreadCpuTime() / 1e6, THREADS.getCurrentThreadAllocatedBytes() / 1e6);
        }
    }

    /** Runs something that makes one request. */
    static Cost of(Runnable request) throws InterruptedException {
        COSTS.clear();
        request.run();
        return requireNonNull(COSTS.poll(1, TimeUnit.MINUTES));
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        event.getServletRequest().setAttribute(Meter.class.getName(), Cost.soFar());
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // under load, nobody waits for them
    public void requestDestroyed(ServletRequestEvent event) {
        Cost end = Cost.soFar();
        Cost start = (Cost) event.getServletRequest().getAttribute(Meter.class.getName());
        COSTS.offer(new Cost(end.millis() - start.millis(), end.megabytes() - start.megabytes()));
    }
}
