package org.ambit.runner.preparation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.foundation.files.DataFile;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.results.PolicyResult;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyDescriptor;

/**
 * Collects what a policy reports while it prepares: figures, notes, curves, tables, and the files
 * that it read.
 */
public final class PolicyReport {
  private record Export(List<String> columns, Supplier<Stream<List<String>>> rows) {}

  private final ConfiguredPolicy policy;
  private final Map<String, Double> figures = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<PolicyResult.Curve> curves = new ArrayList<>();
  private final Map<String, Export> tables = new LinkedHashMap<>();

  private final Set<DataFile> inputs = new LinkedHashSet<>();

  PolicyReport(ConfiguredPolicy policy) {
    this.policy = policy;
  }

  synchronized void read(String path, Path file) {
    inputs.add(new DataFile(DataFile.Kind.POLICY, path, file));
  }

  /** The user's files that the policy read. */
  public synchronized List<DataFile> inputs() {
    return List.copyOf(inputs);
  }

  synchronized void figure(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the figure " + name + " is " + value);
    }
    figures.put(requireNonNull(name), value);
  }

  synchronized void note(String sentence) {
    notes.add(requireNonNull(sentence));
  }

  synchronized void table(String name, List<String> columns, Supplier<Stream<List<String>>> rows) {
    tables.put(requireNonNull(name), new Export(List.copyOf(columns), rows));
  }

  synchronized void curve(String name, String xTitle, double[] x, String yTitle, double[] y) {
    if (x.length != y.length || !Double.isFinite(Arrays.stream(x).sum() + Arrays.stream(y).sum())) {
      throw new IllegalArgumentException("the curve " + name + " needs finite numbers in pairs");
    }
    PolicyResult.Curve curve =
        new PolicyResult.Curve(
            name,
            xTitle,
            Arrays.stream(x).boxed().toList(),
            yTitle,
            Arrays.stream(y).boxed().toList());
    table(
        name,
        List.of(xTitle, yTitle),
        () ->
            IntStream.range(0, x.length)
                .mapToObj(
                    i -> List.of(Text.plain(curve.x().get(i)), Text.plain(curve.y().get(i)))));
    curves.add(curve);
  }

  synchronized PolicyResult.Used used() {
    PolicyDescriptor descriptor = policy.descriptor();
    return new PolicyResult.Used(
        descriptor.id(),
        descriptor.plugin(),
        descriptor.version(),
        policy.values(),
        new LinkedHashMap<>(figures),
        List.copyOf(notes),
        List.copyOf(curves));
  }

  /**
   * Writes each of the policy's tables as a CSV file in a folder.
   *
   * @param inputs files that must not be overwritten
   * @param written the files exported so far. A name that is among them gets a number, and each new
   *     file is added.
   */
  public synchronized void export(
      Path folder, List<Path> inputs, List<Path> written, Progress progress) {
    tables.forEach(
        (name, table) -> {
          String stem = (policy.label() + "-" + name).replaceAll("[^\\p{L}\\p{N}.=-]+", "_");
          Path file = folder.resolve(stem + ".csv");
          for (int copy = 2; written.contains(file); copy++) {
            file = folder.resolve(stem + "-" + copy + ".csv");
          }
          OutputFiles.requireApart(file, inputs);
          OutputFiles.write(file, out -> write(table, out, progress));
          written.add(file);
        });
  }

  private void write(Export table, OutputStream out, Progress progress) throws IOException {
    CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    csv.row(table.columns);
    String when = "While " + policy.label() + " was exporting";
    Iterator<List<String>> rows =
        PolicyFailure.guard(when, progress, () -> table.rows.get().iterator());
    while (PolicyFailure.guard(when, progress, rows::hasNext)) {
      csv.row(PolicyFailure.guard(when, progress, () -> List.copyOf(rows.next())));
    }
    csv.flush();
  }
}
