package org.ambit.cli;

import java.util.Optional;
import org.ambit.cli.commands.AmbitCommand;
import org.ambit.cli.output.Terminal;
import org.ambit.runner.Desktop;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The entry point within OSGi. */
public final class Application implements IApplication {
  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    return AmbitCommand.execute(
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS),
        Terminal.ofProcess(),
        file -> desktop().open(file),
        Optional.empty());
  }

  private static Desktop desktop() {
    try {
      return (Desktop)
          RegistryFactory.getRegistry()
              .getConfigurationElementsFor("org.ambit.runner.desktop")[0]
              .createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException("The workbench cannot be loaded", e);
    }
  }

  @Override
  public void stop() {}
}
