package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Runs some small commands, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final String MATRIX = "stage,young,adult\nyoung,0,2\nadult,0.5,0.5\n";
  private static final String MAP = "param r = 1\nnext N = N * exp(r * (1 - N))\ninit N = 0.5\n";

  private record Command(String words, String input) {}

  private static final List<Command> COMMANDS =
      List.of(
          new Command("project --help", ""),
          new Command("matrix-model --data -", MATRIX),
          new Command("project --model - --steps 2", MAP),
          new Command("simulate --model alligator-1delay --times 20", ""),
          new Command(
              "sweep --model usher-two-adult --x c=0.2:9:2 --y s=0.05:0.25:2 --patience 0.1", ""),
          new Command("plot-series --data - --image plot.png", "time,a,b\n0,1,2\n1,2,3\n"));

  private Rehearsal() {}

  /** The argument is a folder for the files. Exits with 1 if a command fails. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(COMMANDS.stream().allMatch(command -> run(command, Path.of(args[0]))) ? 0 : 1);
  }

  private static boolean run(Command command, Path folder) {
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(command.input().getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            System.err,
            false,
            folder);
    return Main.run(List.of(command.words().split(" ", -1)), terminal) == 0;
  }
}
