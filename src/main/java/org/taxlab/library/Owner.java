package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.taxlab.model.Internal;

/** Whose library it is. Only a hash of the secret key is held, so none can reach a log. */
public final class Owner {

  private final String hash;

  Owner(String hash) {
    this.hash = hash;
  }

  public static Owner withKey(String secretKey) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(secretKey.getBytes(UTF_8));
      return new Owner(HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java platform has SHA-256", e);
    }
  }

  @Internal
  public String hash() {
    return hash;
  }
}
