package org.taxlab.library;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class H2StorageTest extends StorageContract {

  @TempDir static Path dataDir;

  @Override
  String url() {
    return StorageConfiguration.embeddedUrl(dataDir);
  }
}
