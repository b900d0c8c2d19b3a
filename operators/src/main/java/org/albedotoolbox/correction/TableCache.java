package org.albedotoolbox.correction;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.albedotoolbox.operator.AtomicFile;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.science.atmosphere.Solution;

/**
 * Solutions and other tables on disk, a file for each. A file is renamed into place when whole, and
 * holds its key's hash and a checksum, so one that is damaged or not what its name says is solved
 * again.
 */
public final class TableCache {
  /** No solution comes near this; a larger file is not worth reading. */
  private static final long LARGEST_FILE = 1 << 24;

  private final Path folder;
  private final Consumer<String> warnings;
  private final AtomicBoolean unwritable = new AtomicBoolean();

  public TableCache(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** The stored solution, or else a new one, rounded as if it had been stored. */
  Solution get(String key, Supplier<Solution> solve) {
    return Solution.fromMatrices(matrices(key, () -> solve.get().toMatrices()));
  }

  /** The same for any numbers, which are rounded to floats. The key names all their inputs. */
  public List<double[][]> matrices(String key, Supplier<List<double[][]>> solve) {
    byte[] hash = sha256(key);
    Path file = folder.resolve(HexFormat.of().formatHex(hash, 0, 16) + ".table");
    byte[] bytes = read(file);
    if (!isWhole(bytes, hash)) {
      bytes = encode(solve.get(), hash);
      write(file, bytes);
    }
    return decode(ByteBuffer.wrap(bytes).position(hash.length));
  }

  private static byte[] read(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) < LARGEST_FILE
          ? Files.readAllBytes(file)
          : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private void write(Path file, byte[] bytes) {
    try {
      AtomicFile.write(file, draft -> Files.write(draft, bytes));
    } catch (BadInputException | UncheckedIOException e) {
      if (!unwritable.getAndSet(true)) {
        warnings.accept(
            "cannot keep tables in "
                + folder
                + ", so each run solves them anew; set ALBEDO_CACHE to a writable folder");
      }
    }
  }

  private static boolean isWhole(byte[] bytes, byte[] hash) {
    return bytes.length > hash.length + Integer.BYTES
        && Arrays.equals(bytes, 0, hash.length, hash, 0, hash.length)
        && ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES) == checksum(bytes);
  }

  /** The hash, each matrix as its row count and each row as its length and floats, the checksum. */
  private static byte[] encode(List<double[][]> matrices, byte[] hash) {
    int words =
        1
            + matrices.size()
            + matrices.stream().flatMap(Arrays::stream).mapToInt(row -> 1 + row.length).sum();
    ByteBuffer buffer = ByteBuffer.allocate(hash.length + words * Integer.BYTES).put(hash);
    for (double[][] matrix : matrices) {
      buffer.putInt(matrix.length);
      for (double[] row : matrix) {
        buffer.putInt(row.length);
        Arrays.stream(row).forEach(value -> buffer.putFloat((float) value));
      }
    }
    return buffer.putInt(checksum(buffer.array())).array();
  }

  private static List<double[][]> decode(ByteBuffer buffer) {
    List<double[][]> matrices = new ArrayList<>();
    while (buffer.remaining() > Integer.BYTES) {
      double[][] matrix = new double[buffer.getInt()][];
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] = new double[buffer.getInt()];
        for (int j = 0; j < matrix[i].length; j++) {
          matrix[i][j] = buffer.getFloat();
        }
      }
      matrices.add(matrix);
    }
    return matrices;
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static byte[] sha256(String key) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
