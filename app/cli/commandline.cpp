#include "app/cli/commandline.h"

#include "app/cli/command.h"
#include "core/base/tr.h"

namespace steward {
namespace {

constexpr QLatin1String programName("dcat-steward-cli");

QList<Command> allCommands()
{
    return {validateCommand(), fixCommand(),         explainCommand(), migrateCommand(),
            setCommand(),      replaceCommand(),     mergeCommand(),   extractCommand(),
            convertCommand(),  templateCommand(),    fetchCommand(),   publishCommand(),
            profilesCommand(), vocabulariesCommand()};
}

QString helpRow(const QString &name, const QString &description)
{
    return "  " + name.leftJustified(20) + ' ' + description;
}

QStringList overview(const QList<Command> &commands)
{
    QStringList lines{Tr::tr("Usage: %1 COMMAND ...").arg(programName),
                      {},
                      Tr::tr("Checks, fixes, converts and publishes dataset metadata."),
                      {}};
    for (const Command &command : commands)
        lines.append(helpRow(command.name, command.summary));
    return lines
           + QStringList{{},
                         Tr::tr("Every command takes --help and --version."),
                         Tr::tr("Exit status: 0 done; 1 errors found, or rejected by the server; 2 "
                                "unreadable input, a wrong "
                                "call, a conflict or a failed write or request.")};
}

QString usageOf(const Command &command)
{
    return Tr::tr("Usage: %1 %2 %3 [OPTION]...").arg(programName, command.name, command.operands);
}

QStringList helpOf(const Command &command)
{
    QStringList lines{usageOf(command), {}, command.summary, {}};
    for (const QCommandLineOption &option : command.options) {
        QStringList names;
        for (const QString &name : option.names())
            names.append((name.size() == 1 ? "-" : "--") + name);
        lines.append(helpRow(names.join(", ") + ' ' + option.valueName(), option.description()));
    }
    return lines;
}

ExitStatus printLines(const QStringList &lines, Console &console)
{
    for (const QString &line : lines)
        console.print(line);
    return ExitStatus::Done;
}

ExitStatus printVersion(Console &console)
{
    return printLines({programName + " " STEWARD_VERSION}, console);
}

ExitStatus runCommand(const Command &command, const QStringList &arguments, Console &console)
{
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOptions(
        {QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version")});
    const bool isParsed = parser.parse(arguments);
    if (parser.isSet("help"))
        return printLines(helpOf(command), console);
    if (parser.isSet("version"))
        return printVersion(console);

    const qsizetype operands = parser.positionalArguments().size();
    if (!isParsed || operands < command.fewestOperands || operands > command.mostOperands) {
        console.note(isParsed ? Tr::tr("The number of arguments is wrong.") : parser.errorText());
        return console.fail(usageOf(command));
    }
    const ProfileLibrary library{VocabularyLibrary(VocabularyLibrary::defaultFolder())};
    return command.run({parser, console, library});
}

} // namespace

ExitStatus runCommandLine(const QStringList &arguments, Console &console)
{
    const QList<Command> commands = allCommands();
    const QString name = arguments.value(0);
    if (name == u"--help" || name == u"-h" || name == u"help")
        return printLines(overview(commands), console);
    if (name == u"--version")
        return printVersion(console);

    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end()) {
        if (!name.isEmpty())
            console.note(Tr::tr("There is no command '%1'.").arg(name));
        for (const QString &line : overview(commands))
            console.note(line);
        return ExitStatus::Failed;
    }
    const ExitStatus status = runCommand(*command, arguments, console);
    return console.hasLostOutput() ? console.fail(Tr::tr("The output could not be written."))
                                   : status;
}

} // namespace steward
