package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.popdyn.cli.file.OutputFile;
import org.popdyn.cli.file.StandardOutput;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.CancelledException;
import org.popdyn.engine.Names;
import org.popdyn.engine.PopDynException;
import org.popdyn.nodes.Nodes;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.setting.BadSettingException;

/** The entry point. It turns every failure into one message and an exit status. */
public final class Main {
  private static final int COULD_NOT_FINISH = 1;
  private static final int BAD_INPUT = 2;
  private static final List<String> CLOSED_PIPE =
      List.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Terminal terminal = Terminal.ofProcess();
    AtomicBoolean ended = new AtomicBoolean();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> reportInterruption(ended, terminal)));
    int status;
    try {
      status = run(List.of(args), terminal);
    } finally {
      ended.set(true);
    }
    System.exit(status);
  }

  /** Java ends with the status 130 after Ctrl-C, and 143 after SIGTERM. */
  private static void reportInterruption(AtomicBoolean ended, Terminal terminal) {
    if (!ended.get()) {
      terminal
          .messages()
          .println((terminal.interactive() ? "\n" : "") + "Error: The run was interrupted.");
    }
  }

  /** Runs a command, and returns its exit status. */
  public static int run(List<String> args, Terminal terminal) {
    try {
      dispatch(args, terminal);
      return 0;
    } catch (BadSettingException e) {
      return fail(terminal, BAD_INPUT, "--" + e.key() + ": " + e.problem());
    } catch (CancelledException interrupted) {
      return COULD_NOT_FINISH;
    } catch (PopDynException e) {
      return fail(
          terminal, e instanceof BadInputException ? BAD_INPUT : COULD_NOT_FINISH, e.getMessage());
    } catch (IOException e) {
      return failToWrite(terminal, e);
    } catch (UncheckedIOException e) {
      return failToWrite(terminal, requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      return fail(
          terminal,
          COULD_NOT_FINISH,
          "Java ran out of memory. Give it more, as in POPDYN_JAVA_OPTS=-Xmx4g, or ask for less.");
    } catch (RuntimeException | StackOverflowError e) {
      String place =
          Arrays.stream(e.getStackTrace())
              .map(Object::toString)
              .filter(frame -> frame.contains("org.popdyn"))
              .findFirst()
              .orElse("PopDyn");
      return fail(
          terminal,
          COULD_NOT_FINISH,
          "This is a fault in PopDyn, not in your input. Please report it: " + e + " in " + place);
    }
  }

  private static void dispatch(List<String> args, Terminal terminal) throws IOException {
    if (args.isEmpty()) {
      throw new BadInputException("Say which node to run.\n\n" + Help.overview().stripTrailing());
    }
    String command = args.get(0);
    List<String> rest = args.subList(1, args.size());
    Optional<Node> node = Nodes.withId(command);
    if (node.isPresent()) {
      runNode(node.get(), rest, terminal);
    } else if (command.equals("help") && rest.size() == 1) {
      dispatch(List.of(rest.get(0), "--help"), terminal);
    } else {
      print(information(command), terminal);
    }
    terminal.out().flush();
  }

  private static void runNode(Node node, List<String> args, Terminal terminal) throws IOException {
    if (args.contains("--help") || args.contains("-h")) {
      print(Help.of(node.definition()), terminal);
    } else {
      new NodeCommand(node, Options.parse(node.definition(), args), terminal).run();
    }
  }

  private static void print(String text, Terminal terminal) throws IOException {
    StandardOutput.deliver(new ByteArrayInputStream(text.getBytes(UTF_8)), terminal.out());
  }

  private static String information(String command) throws IOException {
    return switch (command) {
      case "--help", "-h", "help" -> Help.overview();
      case "--version", "-V" -> "PopDyn " + version() + "\n";
      case "nodes" -> Help.nodes();
      case "models" -> Help.models();
      case "manual" -> Manual.markdown();
      default -> {
        List<String> ids = Nodes.all().stream().map(node -> node.definition().id()).toList();
        throw new BadInputException(
            "There is no node " + Names.quote(command) + "." + Names.suggest(command, ids));
      }
    };
  }

  private static String version() throws IOException {
    try (InputStream text = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    }
  }

  private static int failToWrite(Terminal terminal, IOException e) {
    // A reader such as head has seen enough, and needs no complaint.
    return CLOSED_PIPE.contains(String.valueOf(e.getMessage()))
        ? COULD_NOT_FINISH
        : fail(
            terminal, COULD_NOT_FINISH, "The result could not be written: " + OutputFile.reason(e));
  }

  private static int fail(Terminal terminal, int status, @Nullable String message) {
    terminal.messages().println("Error: " + Messages.printable(String.valueOf(message)));
    return status;
  }
}
