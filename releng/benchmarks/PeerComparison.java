import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Gives both simulators the same jobs in turn, and checks that their miss ratios agree. */
final class PeerComparison {
  private static final Pattern MISS_RATIO = Pattern.compile("req, miss ratio ([\\d.]+)");

  /** The peer prints four decimals. */
  private static final double ROUNDING = 0.000051;

  /** For policies whose papers leave choices open, which the two simulators make differently. */
  private static final double LATITUDE = 0.02;

  private static final Set<String> EXACT = Set.of("lru", "fifo", "lfu", "sieve", "belady");

  private final Bench bench;
  private final Path peer;
  private final Traces traces;
  private boolean agrees = true;

  PeerComparison(Bench bench, Path peer) throws IOException {
    this.bench = bench;
    this.peer = peer;
    traces = Traces.of(bench.work(), Bench.REQUESTS);
  }

  /** Prints a Markdown table, and tells whether all miss ratios agreed. */
  boolean run(boolean withSweep, boolean withSingles) throws IOException, InterruptedException {
    Bench.row(
        "| Job | libCacheSim | Cachewright | Times faster | Memory: theirs | ours | ratio | Largest"
            + " gap in miss ratio |");
    Bench.row("|---|--:|--:|--:|--:|--:|--:|--:|");
    if (withSweep) {
      job(
          "4 policies × 8 sizes",
          false,
          List.of("lru", "fifo", "s3-fifo", "sieve"),
          0.001,
          0.003,
          0.01,
          0.03,
          0.1,
          0.2,
          0.4,
          0.8);
    }
    if (withSingles) {
      job("`lru`, CSV", true, List.of("lru"), 0.1);
      for (String policy :
          List.of("lru", "lfu", "gdsf", "arc", "lirs", "s3-fifo", "lhd", "belady")) {
        job("`" + policy + "`", false, List.of(policy), 0.1);
      }
    }
    return agrees;
  }

  private void job(String name, boolean isCsv, List<String> policies, double... shares)
      throws IOException, InterruptedException {
    // Sizes are given in bytes, which spares the peer a pass over the trace.
    String sizes =
        DoubleStream.of(shares)
            .mapToObj(share -> Long.toString((long) (share * traces.footprint())))
            .collect(Collectors.joining(","));
    Path trace = isCsv ? traces.csv() : traces.oracleGeneral();
    String list = String.join(",", policies);
    List<String> theirCommand =
        new ArrayList<>(
            List.of(
                peer.toString(),
                trace.toString(),
                isCsv ? "csv" : "oracleGeneral",
                list.replace("-", ""),
                sizes,
                "--num-thread=2"));
    if (isCsv) {
      theirCommand.addAll(
          List.of("-t", "time-col=1,obj-id-col=2,obj-size-col=3,obj-id-is-num=1,has-header=true"));
    }
    List<Measurement> theirs = new ArrayList<>();
    List<Measurement> ours = new ArrayList<>();
    for (int round = 0; round < bench.rounds(); round++) {
      theirs.add(Measurement.of(bench.work(), theirCommand));
      ours.add(Measurement.of(bench.work(), bench.simulate(trace, list, sizes, "--threads", "2")));
    }
    double theirTime = Measurement.median(theirs, Measurement::seconds);
    double ourTime = Measurement.median(ours, Measurement::seconds);
    double theirMemory = Measurement.median(theirs, Measurement::megabytes);
    double ourMemory = Measurement.median(ours, Measurement::megabytes);
    Bench.row(
        "| %s | %.2f s | %.2f s | %.2f | %.0f MB | %.0f MB | %.2f | %.4f |",
        name,
        theirTime,
        ourTime,
        theirTime / ourTime,
        theirMemory,
        ourMemory,
        ourMemory / theirMemory,
        largestGap(theirs.get(0), ours.get(0)));
  }

  /** Both list their runs by policy and then by size. */
  private double largestGap(Measurement theirs, Measurement ours) throws IOException {
    double[] missRatios =
        MISS_RATIO
            .matcher(theirs.output())
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .toArray();
    double[] hitRatios = ours.numbers("hit_ratio");
    if (missRatios.length != hitRatios.length) {
      throw new IOException(
          "the peer printed "
              + missRatios.length
              + " miss ratios for "
              + hitRatios.length
              + " runs");
    }
    double largest = 0;
    for (int run = 0; run < hitRatios.length; run++) {
      String policy = ours.column("policy").get(run);
      double gap = Math.abs(1 - hitRatios[run] - missRatios[run]);
      if (gap > (EXACT.contains(policy) ? ROUNDING : LATITUDE)) {
        System.err.println(
            policy
                + " at "
                + ours.column("capacity").get(run)
                + " bytes: we miss "
                + (1 - hitRatios[run])
                + ", the peer "
                + missRatios[run]);
        agrees = false;
      }
      largest = Math.max(largest, gap);
    }
    return largest;
  }
}
