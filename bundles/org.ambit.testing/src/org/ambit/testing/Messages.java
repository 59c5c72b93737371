package org.ambit.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ambit.foundation.InputException;
import org.junit.jupiter.api.function.Executable;

/** Assertions about what the user is told. */
public final class Messages {
  private Messages() {}

  public static void assertMentions(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "Expected \"" + part + "\" in: " + message);
    }
  }

  /** The step refuses its input with a message that holds all the parts. */
  public static InputException assertRefused(Executable step, String... parts) {
    InputException refusal = assertThrows(InputException.class, step);
    assertMentions(refusal.getMessage(), parts);
    return refusal;
  }
}
