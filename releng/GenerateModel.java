import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Turns scenario.ecore into Java under src-gen. The one argument is the model bundle's folder. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] arguments) {
    String folder = Path.of(arguments[0]).toAbsolutePath().toUri().toString();
    EcorePlugin.getPlatformResourceMap().put("bundle", URI.createURI(folder));

    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel options = options();
    generator.setInput(options);
    Diagnostic outcome =
        generator.generate(options, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException("The scenario model could not be generated: " + outcome);
    }
  }

  private static GenModel options() {
    ResourceSet files = new ResourceSetImpl();
    files
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    EPackage scenario =
        (EPackage) files.getResource(inBundle("scenario.ecore"), true).getContents().getFirst();

    GenModel options = GenModelFactory.eINSTANCE.createGenModel();
    files.createResource(inBundle("scenario.genmodel")).getContents().add(options);
    options.setModelName("Scenario");
    options.setModelDirectory("/bundle/src-gen");
    options.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    options.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    options.initialize(List.of(scenario));
    options.getGenPackages().getFirst().setBasePackage("org.ambit.model");
    options.getGenPackages().getFirst().setPrefix("Scenario");
    options.getGenPackages().getFirst().setAdapterFactory(false);
    options.setCanGenerate(true);
    return options;
  }

  private static URI inBundle(String name) {
    return URI.createPlatformResourceURI("/bundle/model/" + name, true);
  }
}
