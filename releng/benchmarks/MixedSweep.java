import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compares a policy's speed alone with its speed after others, and a dropped-in LRU with ours. */
final class MixedSweep {
  private static final String DROPPED = "dropped-lru";
  private static final String DROPPED_SOURCE =
      """
      package plugin;

      public final class DroppedLru extends org.cachewright.api.policy.QueuePolicy {
        public DroppedLru(org.cachewright.api.policy.CacheView cache) {
          super(cache);
        }

        @Override
        public void onHit(int object) {
          queue.moveToLast(object);
        }
      }
      """;

  /** Three for each base class, which is what makes a shared call site megamorphic. */
  private static final List<String> EARLIER =
      List.of("fifo", "sieve", "clock", "lfu", "size", "lfu-da", "rlru", "rslru", "hrlru");

  private static final List<String> MEASURED = List.of("lru", DROPPED, "gdsf", "hrslru");

  private final Bench bench;
  private final Path project;

  MixedSweep(Bench bench) {
    this.bench = bench;
    project = bench.work().resolve(DROPPED);
  }

  void run() throws IOException, InterruptedException {
    buildDroppedLru();
    List<String> all = new ArrayList<>(EARLIER);
    all.addAll(MEASURED);
    List<Measurement> mixed = new ArrayList<>();
    List<List<Measurement>> alone =
        MEASURED.stream().<List<Measurement>>map(policy -> new ArrayList<>()).toList();
    // Round by round, so that a slow spell of the machine falls on both.
    while (mixed.size() < bench.rounds()) {
      mixed.add(replay(all));
      for (String policy : MEASURED) {
        alone.get(MEASURED.indexOf(policy)).add(replay(List.of(policy)));
      }
    }
    Bench.row("| Policy | Alone | After %d others |\n|---|--:|--:|", EARLIER.size());
    for (String policy : MEASURED) {
      Bench.row(
          "| `%s` | %.0f ns | %.0f ns |",
          policy, nanos(alone.get(MEASURED.indexOf(policy)), policy), nanos(mixed, policy));
    }
  }

  private void buildDroppedLru() throws IOException, InterruptedException {
    String product = bench.product().toString();
    if (!Files.exists(project)) {
      Measurement.of(bench.work(), List.of(product, "new-plugin", "policies", DROPPED));
    }
    Files.writeString(project.resolve("src/plugin/DroppedLru.java"), DROPPED_SOURCE);
    String home = "CACHEWRIGHT_HOME=" + bench.product().getParent();
    Measurement.of(bench.work(), List.of("env", home, project.resolve("build").toString()));
  }

  private Measurement replay(List<String> policies) throws IOException, InterruptedException {
    return Measurement.of(
        bench.work(),
        bench.simulate(
            Traces.of(bench.work(), Bench.REQUESTS).oracleGeneral(),
            String.join(",", policies),
            "9%,10%",
            "--replay=timing=true",
            "--threads=1",
            "--dropins=" + project.resolve("target")));
  }

  /** For each request of the policy's second run; its first one waits for the compiler. */
  private static double nanos(List<Measurement> rounds, String policy) {
    int run = rounds.get(0).column("policy").lastIndexOf(policy);
    double seconds = Measurement.median(rounds, round -> round.numbers("replay_seconds")[run]);
    return seconds * 1e9 / Bench.REQUESTS;
  }
}
