package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final List<Path> FILES =
            IntStream.range(0, 100).mapToObj(i -> Path.of("f" + i)).toList();

    @Test
    void aFaultIsOneLineAboutItsOwnFile() throws InterruptedException {
        try (Batch batch = new Batch(FILES, index -> {
            if (index % 10 == 7) {
                throw new IllegalStateException("two\nlines");
            }
            return "report " + index;
        })) {
            for (int index = 0; index < FILES.size(); index++) {
                Batch.Outcome outcome = batch.next();
                if (index % 10 == 7) {
                    assertThat(outcome.failure().message())
                            .startsWith("f" + index + ": a fault in Articula")
                            .contains("two lines");
                    assertThat(outcome.failure().status()).isEqualTo(3);
                } else {
                    assertThat(outcome.output()).isEqualTo("report " + index);
                }
            }
        }
    }

    @Test
    void aFileThatRunsOutOfMemoryGetsOneMoreTry() throws InterruptedException {
        AtomicInteger triesOfFirst = new AtomicInteger();
        try (Batch batch = new Batch(FILES, index -> {
            if (index == 1 || (index == 0 && triesOfFirst.incrementAndGet() == 1)) {
                throw new OutOfMemoryError();
            }
            return "report " + index;
        })) {
            assertThat(batch.next().output()).isEqualTo("report 0");
            assertThat(batch.next().failure().message())
                    .startsWith("f1: out of memory")
                    .contains("-Xmx");
            assertThat(batch.next().output()).isEqualTo("report 2");
        }
    }
}
