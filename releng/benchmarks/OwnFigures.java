import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The measurements that need no peer. Each prints a Markdown table. */
final class OwnFigures {
  private static final String TIMED = "--replay=timing=true";
  private static final String SECONDS = "replay_seconds";
  private static final int SHORT = 30_000;

  /**
   * These need sites or latencies, which the long trace lacks, or would take many minutes for it.
   */
  private static final List<String> ON_THE_SHORT_TRACE =
      List.of("fuzzy12", "fuzzy24", "gar", "hybrid", "lnc-r-w3", "lowest-latency", "site-lru");

  private final Bench bench;

  OwnFigures(Bench bench) {
    this.bench = bench;
  }

  void start() throws IOException, InterruptedException {
    List<Measurement> small =
        bench.repeat(bench.simulate(Traces.of(bench.work(), 10_000).csv(), "lru,fifo", "10%"));
    Bench.row("| Job | Time |\n|---|--:|");
    Bench.row(
        "| `simulate` of 10,000 requests under two policies | %.2f s |",
        Measurement.median(small, Measurement::seconds));
  }

  void scale() throws IOException, InterruptedException {
    Bench.row(
        "| Requests, LRU in a 1 GB heap | Time | For each request | Memory |\n|--:|--:|--:|--:|");
    for (int requests : List.of(Bench.REQUESTS, 10 * Bench.REQUESTS)) {
      List<String> command = new ArrayList<>(List.of("env", "CACHEWRIGHT_JAVA_OPTIONS=-Xmx1000m"));
      command.addAll(
          bench.simulate(Traces.of(bench.work(), requests).oracleGeneral(), "lru", "10%"));
      List<Measurement> rounds = bench.repeat(command);
      double seconds = Measurement.median(rounds, Measurement::seconds);
      Bench.row(
          "| %,d | %.1f s | %.0f ns | %.0f MB |",
          requests,
          seconds,
          seconds * 1e9 / requests,
          Measurement.median(rounds, Measurement::megabytes));
    }
  }

  /** All quick policies run in one process, one after another, as they would in a mixed sweep. */
  void throughput() throws IOException, InterruptedException {
    List<String> all =
        Measurement.of(
                bench.work(),
                List.of(bench.product().toString(), "list", "policies", "--output", "csv"))
            .column("id");
    List<String> quick =
        all.stream().filter(policy -> !ON_THE_SHORT_TRACE.contains(policy)).toList();
    Path trace = Traces.of(bench.work(), Bench.REQUESTS).oracleGeneral();
    List<Measurement> mixed = bench.repeat(replay(trace, quick));
    List<Measurement> others =
        bench.repeat(replay(Traces.of(bench.work(), SHORT).withSites(), ON_THE_SHORT_TRACE));
    double lru = seconds(mixed, quick.indexOf("lru"));
    Bench.row("| Policy | Million requests/s | Time against LRU |\n|---|--:|--:|");
    for (String policy : quick) {
      double seconds = seconds(mixed, quick.indexOf(policy));
      Bench.row("| `%s` | %.1f | %.1f |", policy, Bench.REQUESTS / seconds / 1e6, seconds / lru);
    }
    for (String policy : ON_THE_SHORT_TRACE) {
      double seconds = seconds(others, ON_THE_SHORT_TRACE.indexOf(policy));
      Bench.row("| `%s`, on %,d requests | %.3f | |", policy, SHORT, SHORT / seconds / 1e6);
    }
  }

  private static double seconds(List<Measurement> rounds, int run) {
    return Measurement.median(rounds, round -> round.numbers(SECONDS)[run]);
  }

  private List<String> replay(Path trace, List<String> policies) {
    return bench.simulate(trace, String.join(",", policies), "10%", TIMED, "--threads=1");
  }
}
