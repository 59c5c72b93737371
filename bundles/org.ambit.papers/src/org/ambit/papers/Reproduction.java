package org.ambit.papers;

import java.util.List;
import org.ambit.foundation.Text;
import org.ambit.results.review.TextReport;

/**
 * The result of repeating a paper's experiments: tables of figures, and a verdict on each of its
 * claims.
 *
 * @param remarks how the experiments differ from the paper's, and how claims are judged
 */
public record Reproduction(
    String paper, List<Exhibit> tables, List<Claim> claims, List<String> remarks) {
  public TextReport report() {
    TextReport report = new TextReport();
    tables.forEach(
        table -> report.say(table.title).table(table.rows.getFirst(), table.rows.stream().skip(1)));
    claims.forEach(
        claim ->
            report.say(
                (claim.reproduces ? "Reproduces: " : "DOES NOT reproduce: ")
                    + claim.claim
                    + ". Ours: "
                    + claim.ours
                    + "."));
    return report.say("± gives the 95% interval. " + String.join(" ", remarks));
  }

  /** A table of figures, header first. */
  public record Exhibit(String title, List<List<String>> rows) {}

  /** Something that the paper says, what Ambit found ({@code ours}), and whether the two agree. */
  public record Claim(String claim, String ours, boolean reproduces) {
    static final String RULE =
        "A figure counts as reproduced if ours is within a third of the paper's.";

    /**
     * A claim that gives a figure. It holds if ours is within a third of the paper's. Both are
     * formatted with the pattern.
     */
    static Claim ofSize(String claim, double theirs, double ours, String pattern) {
      return new Claim(
          claim + ": " + Text.format(pattern, theirs),
          Text.format(pattern, ours),
          Math.abs(ours - theirs) <= Math.abs(theirs) / 3);
    }

    /** Returns this claim with a remark appended to what Ambit found. */
    Claim noting(String remark) {
      return new Claim(claim, ours + remark, reproduces);
    }
  }
}
