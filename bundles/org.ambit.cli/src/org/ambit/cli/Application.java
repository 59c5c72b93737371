package org.ambit.cli;

import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The product's entry point. */
public final class Application implements IApplication {
  /**
   * The launcher and Equinox take words such as -debug and -data for themselves wherever they
   * stand, so the ambit script puts this character before each of the user's arguments.
   */
  private static final String GUARD = ":";

  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(argument -> argument.startsWith(GUARD) ? argument.substring(1) : argument)
            .toArray(String[]::new);

    // What a policy prints must not end up among the answers, which scripts parse.
    System.setOut(System.err);
    return AmbitCommand.execute(arguments, Terminal.ofProcess());
  }

  @Override
  public void stop() {}
}
