package org.parabb.cli.command;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.parabb.cli.io.ModelSource;
import org.parabb.cli.io.Outputs;
import org.parabb.cli.io.UserException;
import org.parabb.cli.log.ModelSummary;
import org.parabb.cli.log.PresolveSummary;
import org.parabb.cli.syntax.Arguments;
import org.parabb.cli.syntax.Flag;
import org.parabb.cli.syntax.Syntax;
import org.parabb.model.Model;
import org.parabb.parallel.Option;
import org.parabb.presolve.Presolve;
import org.parabb.presolve.PresolvedModel;

/** {@code parabb presolve}: shows what presolve removes, and writes the model that is left. */
final class PresolveCommand implements Command {
  @Override
  public Syntax syntax() {
    List<Flag> flags = CommonSyntax.flagsOf(List.of(Option.DISABLE));
    Collections.addAll(flags, ModelTarget.FORMAT, CommonSyntax.QUIET, Flag.HELP);
    return new Syntax(
        "presolve",
        "Reduce a model to a smaller one with the same optimum.",
        List.of(CommonSyntax.model("MODEL"), ModelTarget.operand(false, "what is left")),
        flags,
        "Nothing is written if presolve finds that the model has no optimum.");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws UserException {
    Arguments arguments = invocation.arguments();
    List<String> disabled = new ArrayList<>(Presolve.reductionNames());
    disabled.retainAll(List.of(CommonSyntax.options(arguments).get(Option.DISABLE).split(",", -1)));
    ModelSource source = new ModelSource(arguments.operand(0));
    Outputs outputs = new Outputs(invocation.terminal(), source);
    ModelTarget target = ModelTarget.ifGiven(arguments, outputs);
    PrintStream log = CommonSyntax.log(arguments, outputs);
    Model model = source.read(invocation.terminal());
    ModelSummary.printHead(source.toString(), model, invocation.stopwatch(), log);
    log.println();
    PresolvedModel presolved = Presolve.reduce(model, disabled);
    PresolveSummary.print(model, presolved, log);
    if (target != null && presolved.verdict() == PresolvedModel.Verdict.REDUCED) {
      target.writeUnlessSignalled(presolved.model(), invocation.guard());
    } else if (target != null) {
      target.skip("reduced model", invocation.terminal());
    }
    return ExitStatus.SUCCESS;
  }
}
