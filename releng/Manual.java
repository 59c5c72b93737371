import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the README and docs/ into web pages that need no network. */
final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse }
      th, td { text-align: left; vertical-align: top; padding: 3px 10px; border-bottom: 1px solid #8885 }
      pre { background: #8882; padding: 0.7em; white-space: pre-wrap }
      img { max-width: 100% }
      </style>
      """;

  private Manual() {}

  /** Takes the checkout, and the folder to write. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    convert(Path.of(arguments[0], "README.md"), folder.resolve("index.html"), "");
    try (Stream<Path> files = Files.list(Path.of(arguments[0], "docs"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".md")) {
          convert(
              file,
              folder.resolve(name.replace(".md", ".html")),
              "<a href=\"index.html#manual\">All pages</a>\n");
        } else {
          Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  private static void convert(Path source, Path page, String navigation) throws IOException {
    String markdown = Files.readString(source);
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    Files.writeString(
        page,
        HEAD
            + "<title>"
            + markdown.lines().findFirst().orElseThrow().substring(2)
            + "</title>\n"
            + navigation
            + body.replace("=\"docs/", "=\"").replaceAll("(href=\"[\\w-]+)\\.md", "$1.html"));
  }
}
