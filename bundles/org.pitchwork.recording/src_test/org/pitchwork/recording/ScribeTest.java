package org.pitchwork.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.ssl.log.LogRecord;

/** The timeout only ends a hang. */
@Timeout(120)
class ScribeTest {
  private final BlockingQueue<String> news = new LinkedBlockingQueue<>();

  @TempDir Path folder;

  @Test
  void aFullDiskLosesOnlyWhatDoesNotFitAndRecordingGoesOnWhenThereIsRoom() throws Exception {
    Path file = folder.resolve("run.log.gz");
    var disk = new SmallDisk(file);
    var scribe = new Scribe(new SingleFile(file, disk, 1 << 20), news::add);
    scribe.offer(Blanks.cycle(0));
    while (scribe.written() == 0) {
      Thread.sleep(10);
    }

    disk.capacity = disk.size() + 20;
    scribe.offer(Blanks.cycle(1));
    assertThat(news.take())
        .isEqualTo("cycles are not recorded: " + file + ": No space left on device");
    assertThat(Blanks.numbersIn(file)).containsExactly(0L);

    disk.capacity = Long.MAX_VALUE;
    for (int number = 2; news.isEmpty(); number++) {
      scribe.offer(Blanks.cycle(number));
      Thread.sleep(50);
    }
    assertThat(news.take()).isEqualTo("recording again");
    scribe.finish();
    assertThat(Blanks.numbersIn(file)).startsWith(0L, 2L, 3L);
  }

  @Test
  void aDiskThatHangsHoldsUpNoCycleAndFillsNoMemory() throws InterruptedException {
    var disk = new Semaphore(0);
    var hanging =
        new Tape() {
          @Override
          public boolean append(List<LogRecord> records) {
            disk.acquireUninterruptibly();
            return false;
          }

          @Override
          public Path file() {
            return folder;
          }

          @Override
          public void close() {}
        };
    var scribe = new Scribe(hanging, news::add);

    for (int i = 0; i < 10 * Scribe.CAPACITY; i++) {
      scribe.offer(Blanks.cycle(i));
    }
    disk.release(Scribe.CAPACITY);
    scribe.finish();

    assertThat(news.take()).isEqualTo("cycles are not recorded: the disk is too slow");
    assertThat(scribe.written()).isBetween((long) Scribe.CAPACITY, 2L * Scribe.CAPACITY);
  }
}
