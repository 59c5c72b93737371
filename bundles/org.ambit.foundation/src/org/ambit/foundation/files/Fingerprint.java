package org.ambit.foundation.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest that identifies content, built up from parts. */
public final class Fingerprint {
  private final MessageDigest digest;

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** The digest of a file's bytes, as {@code sha256sum} prints it. */
  public static String of(Path file) {
    Fingerprint fingerprint = new Fingerprint();
    try (InputStream in = new DigestInputStream(InputFiles.open(file), fingerprint.digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    return fingerprint.finish();
  }

  public Fingerprint add(String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public Fingerprint add(int[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (values.length + 1));
    bytes.asIntBuffer().put(values.length).put(values);
    digest.update(bytes);
    return this;
  }

  /** The digest in hexadecimal. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
