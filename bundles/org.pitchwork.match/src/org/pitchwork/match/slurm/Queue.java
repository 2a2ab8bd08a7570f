package org.pitchwork.match.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The array tasks of one name in Slurm's queue. Asking by name also finds those that a killed run
 * left behind, and does not fail once Slurm has forgotten a job.
 *
 * @param programs what comes before sbatch, squeue and scancel; empty to find them on the PATH
 * @param folder where jobs start, and write their output
 */
record Queue(String programs, Path folder, String name) {
  /** Slurm's clients give up on a silent controller well before this. */
  private static final long PATIENCE_SECONDS = 300;

  private static final Pattern TASK = Pattern.compile("(?m)^(\\d{1,6}) (\\w+)$");
  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /** Returns whether each task that has not ended has started, by its number. */
  Map<Integer, Boolean> tasks() throws IOException {
    String lines =
        run(
            List.of(
                "squeue", "--noheader", "--all", "--array", "--name=" + name, "--format=%K %t"));
    var tasks = new TreeMap<Integer, Boolean>();
    TASK.matcher(lines)
        .results()
        .forEach(task -> tasks.put(Integer.valueOf(task.group(1)), !task.group(2).equals("PD")));
    return tasks;
  }

  /** Submits a script, with its arguments after it, and returns the job's id. */
  String submit(List<Integer> tasks, List<String> options, List<String> script) throws IOException {
    var command =
        new ArrayList<>(List.of("sbatch", "--output=" + outputPattern(), "--open-mode=append"));
    // The last of two options holds, so users can change those above and not those below.
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable", "--job-name=" + name, "--chdir=" + folder, "--array=" + ranges(tasks)));
    command.addAll(script);
    String answer = run(command);
    Matcher job = JOB.matcher(answer);
    if (!job.find()) {
      throw new IOException("sbatch named no job: " + answer);
    }
    return job.group(1);
  }

  /** Slurm replaces what follows a % in the whole path; with a backslash in it, nothing. */
  private String outputPattern() {
    String path = folder.toString();
    return path.contains("\\")
        ? path.replace("\\", "\\\\") + "/shards.log"
        : path.replace("%", "%%") + "/shard-%a.log";
  }

  void cancel() throws IOException {
    run(List.of("scancel", "--name=" + name));
  }

  /** Writes rising numbers as in "1-3,7". */
  static String ranges(List<Integer> numbers) {
    var text = new StringJoiner(",");
    int first = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        text.add((first == i ? "" : numbers.get(first) + "-") + numbers.get(i));
        first = i + 1;
      }
    }
    return text.toString();
  }

  /** No shell reads the words. */
  private String run(List<String> words) throws IOException {
    var command = new ArrayList<>(words);
    command.set(0, programs + words.get(0));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's filters would hide our tasks, which then seem lost.
    builder.environment().keySet().removeIf(key -> key.matches("(SQUEUE|SCANCEL)_.*"));
    Path output = Files.createTempFile("pitchwork-slurm", ".txt");
    try {
      Process process = start(builder.redirectOutput(output.toFile()));
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IOException(words.get(0) + " does not answer");
      }
      String text = new String(Files.readAllBytes(output), UTF_8).strip();
      if (process.exitValue() != 0) {
        throw new IOException(words.get(0) + " failed: " + text);
      }
      return text;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(words.get(0) + " was interrupted");
    } finally {
      Files.deleteIfExists(output);
    }
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new IOException(
          "cannot run " + builder.command().get(0) + "; is this a cluster's login node?", e);
    }
  }
}
