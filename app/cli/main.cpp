#include "app/cli/commandline.h"
#include "app/cli/progressline.h"
#include "core/base/interfacelanguage.h"
#include "core/base/platform.h"

#include <QCoreApplication>
#include <QFile>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    steward::useInterfaceLanguage(steward::systemInterfaceLanguage());

    QFile output;
    QFile errors;
    if (!output.open(stdout, QIODevice::WriteOnly) || !errors.open(stderr, QIODevice::WriteOnly))
        return int(steward::ExitStatus::Failed);
    steward::Console console(output, errors);
    std::optional<steward::ProgressLine> progress;
    if (steward::platform::errorsGoToATerminal())
        progress.emplace(console);
    return int(steward::runCommandLine(QCoreApplication::arguments().mid(1), console));
}
