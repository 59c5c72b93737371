package org.ambit.runner.policies;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.policy.DispatchPolicy;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The class loader of a user's plug-in jar.
 *
 * <p>Its parent is the platform class loader, so the plug-in sees Java and its own classes, but
 * neither Ambit's internals nor Ambit's libraries. The one exception is the policy API. Those
 * classes come from Ambit's own loader, even if the jar has a copy, so that both sides mean the
 * same {@code DispatchPolicy}.
 *
 * <p>The jar is not installed into OSGi. All Ambit processes share OSGi's state, and a bundle would
 * stay in it after its jar was removed. A plain loader also works for commands, which run without
 * OSGi.
 */
final class PluginClasses extends URLClassLoader {
  PluginClasses(Path jar) throws MalformedURLException {
    super(new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(@Nullable String name) throws ClassNotFoundException {
    return name != null && name.startsWith(PluginManifest.API + ".")
        ? DispatchPolicy.class.getClassLoader().loadClass(name)
        : super.findClass(name);
  }

  /**
   * Finds the constructor of a policy's class, and checks that the class can serve as that kind of
   * policy. None of its code is run.
   */
  Constructor<?> constructor(String name, PolicyKind kind) {
    try {
      Class<?> type = Class.forName(name, false, this);
      if (!kind.type().isAssignableFrom(type)) {
        throw new InputException(
            Text.format(
                "%s is declared as a %s policy. Make it implement %s.",
                name, kind.key(), kind.type().getSimpleName()));
      }
      if (!Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
        throw new InputException(
            name + " cannot be instantiated. Make it a public class that is not abstract.");
      }
      return type.getConstructor();
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "the class "
              + name
              + " is not in the jar. Check its name in plugin.xml, and the jar's folders.");
    } catch (NoSuchMethodException e) {
      throw new InputException(name + " has no public constructor without parameters. Add one.");
    } catch (UnsupportedClassVersionError e) {
      throw new InputException(
          Text.format(
              "%s was compiled for a newer Java than %d. Compile it with --release 21.",
              name, Runtime.version().feature()));
    } catch (LinkageError | SecurityException e) {
      throw new InputException(
          name
              + " cannot be loaded ("
              + e
              + "). Build the jar again, with all the classes that it needs.");
    }
  }

  Object instantiate(String name, PolicyKind kind) {
    try {
      return requireNonNull(constructor(name, kind).newInstance());
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
