package org.jgrapht.balanced.benchmarks.contender;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/** The contenders that are programs of their own, and may not be installed. */
public final class NativeSolvers {
    private final Lemon lemon;
    private final Cbc cbc;

    /** What has to be compiled is kept in the directory {@code cache}. */
    public NativeSolvers(Scratch scratch, Path cache) {
        lemon = new Lemon(scratch, cache);
        cbc = new Cbc(scratch);
    }

    public Result solve(Contender contender, Instance instance, Duration limit)
            throws IOException, InterruptedException {
        return contender == Contender.CBC
                ? cbc.solve((MatchingInstance) instance, limit)
                : lemon.solve(contender, instance, limit);
    }
}
