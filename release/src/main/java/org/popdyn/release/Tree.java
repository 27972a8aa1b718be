package org.popdyn.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Files by their relative names. It keeps nothing else of them, so what it writes does not depend
 * on their times, their permissions or the order in which a disk lists them.
 */
final class Tree {
  /** KNIME leaves this in a workflow that it has opened. */
  private static final String LOCK = ".knimeLock";

  private final SortedMap<String, byte[]> files = new TreeMap<>();

  Tree add(String name, byte[] content) {
    files.put(name, content);
    return this;
  }

  /** Adds a file, or a folder with all that it holds, under this name. */
  Tree add(String name, Path source) throws IOException {
    try (Stream<Path> tree = Files.walk(source)) {
      for (Path file : tree.filter(f -> Files.isRegularFile(f) && !f.endsWith(LOCK)).toList()) {
        String within = source.relativize(file).toString().replace(File.separatorChar, '/');
        add(within.isEmpty() ? name : name + "/" + within, Files.readAllBytes(file));
      }
    }
    return this;
  }

  /** The files' digests, as {@code sha256sum -c} reads them. */
  byte[] digests() {
    StringBuilder lines = new StringBuilder();
    files.forEach(
        (name, content) -> lines.append(DigestUtils.sha256Hex(content) + "  " + name + "\n"));
    return lines.toString().getBytes(UTF_8);
  }

  /** A zip file in which every entry has this time, and scripts can be run. */
  byte[] zip(LocalDateTime time) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        byte[] content = file.getValue();
        boolean script = content.length > 1 && content[0] == '#' && content[1] == '!';
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        // A zip file holds local times, so this undoes the conversion that follows.
        entry.setTime(time.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setUnixMode(
            UnixStat.FILE_FLAG | (script ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
  }
}
