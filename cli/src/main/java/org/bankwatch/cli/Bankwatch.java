package org.bankwatch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.bankwatch.cli.backtest.BacktestCommand;
import org.bankwatch.cli.backtest.CalibrateCommand;
import org.bankwatch.cli.estimate.EstimateCommand;
import org.bankwatch.cli.estimate.StressCommand;
import org.bankwatch.cli.files.CheckCommand;
import org.bankwatch.cli.files.ImportCommand;
import org.bankwatch.cli.send.DemoCommand;
import org.bankwatch.cli.send.FeedCommand;
import org.bankwatch.cli.send.ReplayCommand;
import org.bankwatch.cli.send.SimulateCommand;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exits with 2 for bad usage or input and 1 for any other failure. */
@Command(
    name = "bankwatch",
    description = "A streaming early-warning monitor for bank failure.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Bankwatch.Version.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      TailCommand.class,
      BacktestCommand.class,
      CalibrateCommand.class,
      EstimateCommand.class,
      StressCommand.class,
      ReplayCommand.class,
      SimulateCommand.class,
      FeedCommand.class,
      ImportCommand.class,
      CheckCommand.class,
      BrokerCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Bankwatch {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  private Bankwatch() {}

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Runs one command in this JVM and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    int exitCode =
        new CommandLine(new Bankwatch())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((problem, unused) -> badUsage(problem))
            .setExecutionExceptionHandler(Bankwatch::failed)
            .execute(arguments);
    out.flush();
    err.flush();
    return exitCode;
  }

  private static int badUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    command.getErr().println("bankwatch: " + Text.oneLine(problem.getMessage()));
    UnmatchedArgumentException.printSuggestions(problem, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception thrown, CommandLine command, ParseResult unused)
      throws Exception {
    Throwable problem = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
    if (problem instanceof BadInputException) {
      return report(command, problem.getMessage(), BAD_INPUT);
    } else if (problem instanceof NoSuchFileException) {
      return report(command, problem.getMessage() + ": no such file or folder", BAD_INPUT);
    } else if (problem instanceof AccessDeniedException) {
      return report(command, problem.getMessage() + ": permission denied", BAD_INPUT);
    } else if (problem instanceof UnavailableException || problem instanceof IOException) {
      return report(command, problem.getMessage(), FAILURE);
    }
    throw thrown;
  }

  private static int report(CommandLine command, @Nullable String message, int exitCode) {
    command.getErr().println("bankwatch: " + Text.oneLine(message));
    return exitCode;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Bankwatch.class.getPackage().getImplementationVersion();
      return new String[] {"bankwatch " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
