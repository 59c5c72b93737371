<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives a bundle's build from its manifest, so only bundles with special needs have a pom. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
