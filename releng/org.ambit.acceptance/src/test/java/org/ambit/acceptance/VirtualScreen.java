package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An X server of a test's own, with a real keyboard and mouse, whose pixels can be read. */
final class VirtualScreen implements AutoCloseable {
  /** Where the header of an XWD image has each of these numbers. */
  private static final int HEADER_SIZE = 0;

  private static final int BYTES_PER_LINE = 48;
  private static final int COLOUR_COUNT = 76;

  private static final int BYTES_PER_COLOUR = 12;
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  private final Path folder;
  private final Process server;
  private final String display;

  VirtualScreen(Path folder) throws IOException {
    this.folder = Files.createTempDirectory(folder, "screen");
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                WIDTH + "x" + HEIGHT + "x24",
                "-fbdir",
                this.folder.toString())
            .redirectError(this.folder.resolve("server.txt").toFile())
            .start();
    // The server chooses a free display, and prints its number when it is ready.
    String number = server.inputReader().readLine();
    assertNotNull(
        number, "Xvfb did not start: " + Files.readString(this.folder.resolve("server.txt")));
    display = ":" + number;
  }

  String display() {
    return display;
  }

  Ambit.Answer xdotool(String... words) {
    return new Ambit(folder, Map.of("DISPLAY", display, "LC_ALL", "C.UTF-8"))
        .execute(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList());
  }

  BufferedImage image() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
    int start = bytes.getInt(HEADER_SIZE) + BYTES_PER_COLOUR * bytes.getInt(COLOUR_COUNT);
    int line = bytes.getInt(BYTES_PER_LINE);
    bytes.order(ByteOrder.nativeOrder());
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        image.setRGB(x, y, bytes.getInt(start + y * line + Integer.BYTES * x));
      }
    }
    return image;
  }

  /** The topmost pixel below a line that begins a run of three in a colour, given as 0xRRGGBB. */
  Optional<Point> topmost(int colour, int below) throws IOException {
    BufferedImage image = image();
    for (int y = below; y < HEIGHT; y++) {
      int run = 0;
      for (int x = 0; x < WIDTH; x++) {
        run = (image.getRGB(x, y) & 0xffffff) == colour ? run + 1 : 0;
        if (run == 3) {
          return Optional.of(new Point(x - 2, y));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
