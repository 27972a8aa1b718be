package org.popdyn.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A jar or zip file, held in memory. */
public record Archive(Map<String, byte[]> files) {
  public static Archive read(Path file) throws IOException {
    return read(Files.readAllBytes(file));
  }

  static Archive read(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return new Archive(files);
  }

  /** A bundle that has nothing but a name and a version. */
  static Archive bundle(String name, String version) throws IOException {
    return new Archive(new LinkedHashMap<>())
        .put(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\n")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", name)
        .header("Bundle-Version", version);
  }

  /** Takes the place of KNIME where only its name is looked for. None of the adapter can run. */
  static Archive placeholderForKnime() throws IOException {
    return bundle("org.knime.core", "5.8.0");
  }

  public List<String> names(String start, String end) {
    return files.keySet().stream().filter(n -> n.startsWith(start) && n.endsWith(end)).toList();
  }

  String text(String name) {
    return new String(files.get(name), UTF_8);
  }

  public Archive inner(String name) throws IOException {
    return read(files.get(name));
  }

  Attributes headers() throws IOException {
    return manifest().getMainAttributes();
  }

  Archive header(String name, String value) throws IOException {
    Manifest manifest = manifest();
    manifest.getMainAttributes().putValue(name, value);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out);
    files.put(JarFile.MANIFEST_NAME, out.toByteArray());
    return this;
  }

  Archive put(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
    return this;
  }

  Archive put(String name, Path file) throws IOException {
    files.put(name, Files.readAllBytes(file));
    return this;
  }

  Archive putAll(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        put(folder.relativize(file).toString().replace('\\', '/'), file);
      }
    }
    return this;
  }

  Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  private Manifest manifest() throws IOException {
    return new Manifest(new ByteArrayInputStream(files.get(JarFile.MANIFEST_NAME)));
  }
}
