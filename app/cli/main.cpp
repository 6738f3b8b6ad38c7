#include "app/cli/commandline.h"
#include "core/base/language.h"

#include <QCoreApplication>
#include <QFile>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    steward::installTranslations();

    QFile output;
    QFile errors;
    if (!output.open(stdout, QIODevice::WriteOnly) || !errors.open(stderr, QIODevice::WriteOnly))
        return int(steward::ExitStatus::Failed);
    steward::Console console(output, errors);
    return int(steward::runCommandLine(QCoreApplication::arguments().mid(1), console));
}
