package org.albedotoolbox.io.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.albedotoolbox.raster.BadInputException;
import org.albedotoolbox.raster.Window;

/**
 * The bytes of a file, or of a member that an archive stores uncompressed.
 *
 * @param label the file as messages name it
 * @param path the file on disk that holds the bytes
 */
public record InputFile(String label, Path path, long start, long length, Handles handles) {
  /** Skipping fewer bytes than this is not worth another call to the system. */
  private static final int WORTH_A_CALL = 4096;

  private static final int BUFFER_BYTES = 1 << 20;
  private static final ThreadLocal<ByteBuffer> BUFFER =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));

  /** The file's name without folders. */
  public String name() {
    return label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf('\\')) + 1);
  }

  /** Refuses a file that ends before the bytes which its header promises. */
  public void require(long position, long count) {
    if (position < 0 || count < 0 || position > length - count) {
      throw damaged("it ends after " + length + " bytes, before its data do");
    }
  }

  public ByteBuffer read(long position, int count, ByteOrder order) {
    return readRows(position, count, count, 1, order);
  }

  /** All of a file of metadata. */
  public byte[] readHeader() {
    Limits.HEADER_MEGABYTES.check(label, (double) length / (1 << 20));
    return read(0, (int) length, ByteOrder.BIG_ENDIAN).array();
  }

  /** Packs runs of bytes that start a stride apart. */
  public ByteBuffer readRows(long position, int rowBytes, long stride, int rows, ByteOrder order) {
    return readRows(position, rowBytes, stride, rows, ByteBuffer::allocate).order(order);
  }

  private ByteBuffer readRows(
      long position, int rowBytes, long stride, int rows, IntFunction<ByteBuffer> room) {
    require(position, (rows - 1) * stride + rowBytes);
    int run = stride == rowBytes ? rowBytes * rows : rowBytes;
    ByteBuffer buffer = room.apply(rowBytes * rows);
    try {
      return handles.use(
          new Channel(path),
          channel -> {
            for (long at = start + position; buffer.position() < buffer.capacity(); at += stride) {
              buffer.limit(buffer.position() + run);
              while (buffer.hasRemaining()) {
                if (channel.read(buffer, at + run - buffer.remaining()) < 0) {
                  throw new EOFException("it shrank while being read");
                }
              }
            }
            return buffer.clear();
          });
    } catch (IOException e) {
      throw unreadable(label, e);
    }
  }

  /** Reads a piece of an uncompressed image that starts at the position and covers the area. */
  public ByteBuffer readPiece(
      long position, Window area, Window piece, int pixelBytes, ByteOrder order) {
    return readPiece(position, area, piece, pixelBytes, ByteBuffer::allocate).order(order);
  }

  /**
   * The same for an image of one band, as a block that lasts only until this thread's next. Short
   * rows are read whole, in one call.
   */
  public Block view(long position, Window area, Window piece, int pixelBytes, ByteOrder order) {
    boolean whole = (long) (area.width() - piece.width()) * pixelBytes <= WORTH_A_CALL;
    Window read = whole ? new Window(area.x(), piece.y(), area.width(), piece.height()) : piece;
    ByteBuffer data = readPiece(position, area, read, pixelBytes, InputFile::threadsBuffer);
    return new Block(read, data.order(order), 0, pixelBytes);
  }

  private ByteBuffer readPiece(
      long position, Window area, Window piece, int pixelBytes, IntFunction<ByteBuffer> room) {
    long stride = (long) area.width() * pixelBytes;
    long first = (piece.y() - area.y()) * stride + (long) (piece.x() - area.x()) * pixelBytes;
    return readRows(position + first, piece.width() * pixelBytes, stride, piece.height(), room);
  }

  private static ByteBuffer threadsBuffer(int bytes) {
    return bytes <= BUFFER_BYTES ? BUFFER.get().slice(0, bytes) : ByteBuffer.allocate(bytes);
  }

  public BadInputException damaged(String finding) {
    return damaged(label, finding);
  }

  public static BadInputException damaged(String label, String finding) {
    return new BadInputException(
        label
            + " is truncated or damaged ("
            + finding.replaceAll("\\s+", " ").strip()
            + "); fetch or write it again");
  }

  public static BadInputException unreadable(String label, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new BadInputException(
        "cannot read " + label + " (" + reason + "); check the file and its permissions", cause);
  }

  private record Channel(Path path) implements Handles.Opener<FileChannel> {
    @Override
    public FileChannel open() throws IOException {
      return FileChannel.open(path);
    }
  }
}
