import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.EmbeddedWebServer;
import org.bimserver.Environment;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.emf.IdEObject;
import org.bimserver.emf.IfcModelInterface;
import org.bimserver.emf.PackageMetaData;
import org.bimserver.emf.Schema;
import org.bimserver.ifc.step.deserializer.Ifc2x3tc1StepDeserializer;
import org.bimserver.ifc.step.deserializer.Ifc4StepDeserializer;
import org.bimserver.ifc.step.deserializer.IfcStepDeserializer;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.models.ifc2x3tc1.Ifc2x3tc1Package;
import org.bimserver.models.ifc4.Ifc4Package;
import org.bimserver.resources.JarResourceFetcher;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.ServerConnector;

/**
 * Runs BIMserver's own code for the tests, as a single source file in a JVM of its own.
 *
 * <pre>
 * serve FOLDER PORT                          the server, on loopback, until its standard input closes
 * read REPORT (SCHEMA FILE)...               its IFC readers
 * fetch REPORT ADDRESS USER PASSWORD PROJECT its Java client, on the project's last revision
 * </pre>
 */
public final class BimserverJudge {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "serve" -> serve(Path.of(args[1]), Integer.parseInt(args[2]));
            case "read" -> JSON.writeValue(new File(args[1]), read(args));
            case "fetch" -> JSON.writeValue(new File(args[1]), fetch(args[2], args[3], args[4], args[5]));
            default -> throw new IllegalArgumentException(args[0]);
        }
        Runtime.getRuntime().halt(0);
    }

    /** The stock launcher would listen on every interface. */
    private static void serve(Path installed, int port) throws Exception {
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(Path.of("home").toAbsolutePath());
        config.setResourceFetcher(new JarResourceFetcher(installed));
        config.setStartEmbeddedWebServer(true);
        config.setEnvironment(Environment.JAR);
        config.setPort(port);
        config.setClassPath(System.getProperty("java.class.path"));
        BimServer server = new BimServer(config);
        EmbeddedWebServer web = new EmbeddedWebServer(server, null, false);
        web.setResourceBase(installed.resolve("www").toString());
        for (Connector connector : web.getContext().getServer().getConnectors()) {
            ((ServerConnector) connector)
                    .setHost(InetAddress.getLoopbackAddress().getHostAddress());
        }
        server.setEmbeddedWebServer(web);
        server.start();
        new File("started").createNewFile();
        System.in.readAllBytes();
    }

    private static ObjectNode read(String[] args) {
        ObjectNode report = JSON.createObjectNode();
        PackageMetaData old = null;
        PackageMetaData four = null;
        for (int i = 2; i < args.length; i += 2) {
            IfcStepDeserializer reader;
            if (args[i].startsWith("IFC2X3")) {
                old = old != null
                        ? old
                        : new PackageMetaData(Ifc2x3tc1Package.eINSTANCE, Schema.IFC2X3TC1, Path.of("."));
                reader = new Ifc2x3tc1StepDeserializer();
                reader.init(old);
            } else {
                four = four != null ? four : new PackageMetaData(Ifc4Package.eINSTANCE, Schema.IFC4, Path.of("."));
                reader = new Ifc4StepDeserializer(Schema.IFC4);
                reader.init(four);
            }
            IfcModelInterface model;
            try {
                model = reader.read(new File(args[i + 1]));
            } catch (Exception refusal) {
                report.putObject(args[i + 1]).put("opens", false).put("error", refusal.toString());
                continue;
            }
            report.set(args[i + 1], describe(model));
        }
        return report;
    }

    private static ObjectNode fetch(String address, String user, String password, String name) throws Exception {
        BimServerClient client =
                new JsonBimServerClientFactory(address).create(new UsernamePasswordAuthenticationInfo(user, password));
        SProject project = client.getServiceInterface().getTopLevelProjectByName(name);
        return describe(client.getModel(project, project.getLastRevisionId(), true, false));
    }

    private static ObjectNode describe(IfcModelInterface model) {
        ObjectNode report = JSON.createObjectNode().put("opens", true);
        ObjectNode types = report.putObject("types");
        for (IdEObject object : model.getValues()) {
            types.put(
                    object.eClass().getName(),
                    types.path(object.eClass().getName()).asInt() + 1);
        }
        ObjectNode checks = report.putObject("checks");
        EClass links = model.getPackageMetaData().getEClass("IfcRelDefinesByProperties");
        for (IdEObject link : model.<IdEObject>getAll(links)) {
            if (!(get(link, "RelatingPropertyDefinition") instanceof EObject set)
                    || !set.eClass().getName().equals("IfcPropertySet")
                    || !"Castella_Check".equals(get(set, "Name"))) {
                continue;
            }
            ObjectNode values = JSON.createObjectNode();
            for (Object property : (List<?>) get(set, "HasProperties")) {
                Object value = get(property, "NominalValue");
                values.putPOJO((String) get(property, "Name"), value == null ? null : get(value, "wrappedValue"));
            }
            for (Object object : (List<?>) get(link, "RelatedObjects")) {
                checks.withArray((String) get(object, "GlobalId")).add(values);
            }
        }
        return report;
    }

    private static Object get(Object object, String attribute) {
        return ((EObject) object).eGet(((EObject) object).eClass().getEStructuralFeature(attribute));
    }
}
