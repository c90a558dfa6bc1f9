package org.parabb.cli.command;

import java.util.List;
import org.parabb.cli.io.ModelSource;
import org.parabb.cli.io.Outputs;
import org.parabb.cli.io.UserException;
import org.parabb.cli.syntax.Arguments;
import org.parabb.cli.syntax.Flag;
import org.parabb.cli.syntax.Syntax;

/** {@code parabb convert}: reads a model and writes it again. */
final class ConvertCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "convert",
        "Write a model in another format.",
        List.of(CommonSyntax.model("IN"), ModelTarget.operand(true, "it")),
        List.of(ModelTarget.FORMAT, CommonSyntax.QUIET, Flag.HELP),
        "The format of IN is told from its content.");
  }

  @Override
  public ExitStatus run(Invocation invocation) throws UserException {
    Arguments arguments = invocation.arguments();
    ModelSource source = new ModelSource(arguments.operand(0));
    Outputs outputs = new Outputs(invocation.terminal(), source);
    ModelTarget target = new ModelTarget(arguments.operand(1), arguments, outputs);
    target.writeUnlessSignalled(source.read(invocation.terminal()), invocation.guard());
    return ExitStatus.SUCCESS;
  }
}
