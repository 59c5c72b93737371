package org.eclipse.jface.util;

/** JFace has dropped this class, but GEF 3.2, the last version on Maven Central, still calls it. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(Object value) {
    isNotNull(value, "a value is missing");
  }

  public static void isNotNull(Object value, String message) {
    isTrue(value != null, message);
  }

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "a condition does not hold");
  }

  public static boolean isTrue(boolean condition, String message) {
    if (!condition) {
      throw new IllegalStateException("GEF: " + message);
    }
    return true;
  }
}
