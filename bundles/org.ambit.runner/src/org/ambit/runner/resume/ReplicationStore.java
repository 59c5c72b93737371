package org.ambit.runner.resume;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.ambit.foundation.Progress;
import org.ambit.simulation.Outcome;

/**
 * A source of finished replications, such as an interrupted run or a cluster. A comparison
 * simulates only those that its store does not supply.
 */
public interface ReplicationStore {
  ReplicationStore NONE = (batch, found, progress) -> {};

  /** One finished replication, as it is stored and sent. */
  record Entry(int index, Outcome outcome) {
    private static final Gson GSON =
        new GsonBuilder().serializeSpecialFloatingPointValues().create();

    /** Encodes the entry as one line: a checksum of eight hexadecimal digits, then JSON. */
    public String toLine() {
      String json = GSON.toJson(this);
      return checksum(json) + json;
    }

    /** Decodes a line. The result is empty if the line is cut short or damaged. */
    public static Optional<Entry> parse(String line) {
      return line.length() > 8 && line.startsWith(checksum(line.substring(8)))
          ? Optional.of(requireNonNull(GSON.fromJson(line.substring(8), Entry.class)))
          : Optional.empty();
    }

    private static String checksum(String text) {
      CRC32 sum = new CRC32();
      sum.update(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().toHexDigits((int) sum.getValue());
    }
  }

  /** Passes to {@code found} each replication of the batch that this store has or can get. */
  void recall(ReplicationBatch batch, Consumer<Entry> found, Progress progress);

  /**
   * Receives the replications that have finished since the last call. It may be called several
   * times a second.
   */
  default void keep(ReplicationBatch batch, List<Entry> finished) {}
}
