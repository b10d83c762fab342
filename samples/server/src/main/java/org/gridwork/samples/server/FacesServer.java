package org.gridwork.samples.server;

import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Tomcat with Weld and Mojarra or MyFaces, serving one application on the loopback address. */
public final class FacesServer implements AutoCloseable {
    private static final Logger ROOT_LOG = Logger.getLogger("");
    private static final String MYFACES_LISTENER = "org.apache.myfaces.webapp.StartupServletContextListener";

    private final Tomcat tomcat = new Tomcat();
    private final Path workDirectory;
    private Context context;

    /**
     * Starts a server.
     *
     * @param webRoot a folder that is laid out as a WAR file is; its {@code WEB-INF/faces-config.xml} starts Faces
     * @param port 0 for any free one
     * @param parameters context parameters, such as the project stage
     */
    @SuppressWarnings("deprecation") // Tomcat 9 has only this way to map a servlet
    public FacesServer(Path webRoot, String contextPath, int port, Map<String, String> parameters) throws IOException {
        ROOT_LOG.setLevel(Level.WARNING);
        workDirectory = Files.createTempDirectory("gridwork-server");
        tomcat.setBaseDir(workDirectory.toString());
        tomcat.setAddDefaultWebXmlToWebapp(false);
        if (Files.exists(webRoot.resolve("WEB-INF/web.xml"))) {
            tomcat.enableNaming(); // for its env-entries
        }
        Connector connector = new Connector();
        connector.setPort(port);
        connector.setProperty("address", InetAddress.getLoopbackAddress().getHostAddress());
        connector.setThrowOnFailure(true);
        tomcat.setConnector(connector);

        context = tomcat.addWebapp(contextPath, webRoot.toAbsolutePath().toString());
        context.setParentClassLoader(FacesServer.class.getClassLoader());

        ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
        parameters.forEach(context::addParameter);
        if (isFaces("2.3")) {
            // It would ask the JSP engine, which this server lacks.
            context.addParameter(
                    isMyFaces() ? "org.apache.myfaces.EXPRESSION_FACTORY" : "com.sun.faces.expressionFactory",
                    "org.apache.el.ExpressionFactoryImpl");
            context.addParameter("org.apache.myfaces.SUPPORT_JSP_AND_FACES_EL", "false");
        }
        if (isMyFaces()) {
            // Its jar declares this, but the class path is not scanned.
            context.addApplicationListener(MYFACES_LISTENER);
        }

        Tomcat.addDefaultMimeTypeMappings(context);
        Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet");
        context.addServletMappingDecoded("/", "default");

        context.addWelcomeFile("index.xhtml");
        try {
            tomcat.start();
        } catch (LifecycleException e) {
            close();
            throw new IOException("Cannot serve on port " + port + "; is it in use?", e);
        }
        if (!context.getState().isAvailable()) {
            close();
            throw new IOException("The application in " + webRoot + " did not start; see the log above");
        }
        // Only now, since starting resets it. Without a session, Faces would read forms as ISO-8859-1.
        context.setRequestCharacterEncoding("UTF-8");
    }

    /** Java 17 holds on to the last class that a record's generated methods were linked for, until the next takes its place. */
    private static void displaceRecordCache() {
        record Next(String text) {}
        if (Runtime.version().feature() == 17) {
            ROOT_LOG.fine(
                    Set.of(new Next("a"), new Next("b"), new Next("c")) + " " + new Next("a").equals(new Next("b")));
        }
    }

    /** Whether the implementation's version starts with this one, such as 2.3. */
    public static boolean isFaces(String version) {
        return String.valueOf(FacesContext.class.getPackage().getImplementationVersion())
                .startsWith(version);
    }

    public static boolean isMyFaces() {
        return FacesServer.class.getClassLoader().getResource(MYFACES_LISTENER.replace('.', '/') + ".class") != null;
    }

    /**
     * Serves the folder that the one argument names on a free port, and prints its address. When standard input ends, it
     * undeploys the application, and prints whether its class loader was "collected" or is "pinned".
     */
    public static void main(String[] arguments) throws IOException, LifecycleException, InterruptedException {
        try (FacesServer server = new FacesServer(Path.of(arguments[0]), "", 0, Map.of())) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> ExpandWar.delete(server.workDirectory.toFile())));
            System.out.println(server.uri());
            System.in.readAllBytes();
            WeakReference<ClassLoader> loader =
                    new WeakReference<>(server.context.getLoader().getClassLoader());
            server.tomcat.getHost().removeChild(server.context);
            server.context = new StandardContext();
            server.tomcat
                    .getConnector()
                    .stop(); // a stock Tomcat renews its threads too, in which Mojarra and Weld leave things
            displaceRecordCache();
            for (int i = 0; i < 30 && !loader.refersTo(null); i++) {
                System.gc();
                Thread.sleep(100);
            }

            System.out.println(loader.refersTo(null) ? "collected" : "pinned");
        }
    }

    /** The application's root, with a slash at its end. */
    public URI uri() {
        return URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + context.getPath() + "/");
    }

    /** Makes an object a bean that pages find by this name. */
    public void publish(String name, Object bean) {
        context.getServletContext().setAttribute(name, bean);
    }

    /** Serves until the JVM is told to stop. */
    public void await() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        tomcat.getServer().await();
    }

    @Override
    public void close() {
        try {
            tomcat.stop();
            tomcat.destroy();
        } catch (LifecycleException e) {
            ROOT_LOG.log(Level.WARNING, "The server did not stop cleanly", e);
        }
        ExpandWar.delete(workDirectory.toFile());
    }
}
