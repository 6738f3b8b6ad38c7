// Saves a file under conditions that a test cannot bring on its own process.
//
//   steward-saver forever FILE        saves one text after another, until it is killed
//   steward-saver full FILE BYTES     saves 1,000 bytes where only BYTES fit
//   steward-saver ordinary FILE       saves without the rights of root

#include "core/base/atomicfile.h"
#include "tests/support/saver/savertext.h"

#include <QCoreApplication>

#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace steward;

namespace {

constexpr int cannotBeArranged = 3;

bool arrange([[maybe_unused]] const QStringList &arguments)
{
#ifdef Q_OS_UNIX
    if (arguments.value(1) == u"full") {
        const rlim_t room = arguments.value(3).toULongLong();
        const rlimit limit{room, room};
        return setrlimit(RLIMIT_FSIZE, &limit) == 0;
    }
    constexpr int nobody = 65534;
    return geteuid() != 0 || (setgid(nobody) == 0 && setuid(nobody) == 0);
#else
    return false;
#endif
}

bool save(const QString &path, const QByteArray &text)
{
    const Result<> saved = writeFileAtomically(path, text);
    if (!saved)
        std::fputs(qUtf8Printable(saved.error().text), stderr);
    return bool(saved);
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const QString path = arguments.value(2);
    if (arguments.value(1) != u"forever") {
        if (!arrange(arguments))
            return cannotBeArranged;
        // Leaves at once: a leak checker cannot run after the rights are dropped.
        std::_Exit(save(path, QByteArray(1000, 'n')) ? 0 : 2);
    }

    const QByteArray texts[] = {testing::saverText(0), testing::saverText(1)};
    std::puts("saving");
    std::fflush(stdout);
    for (int round = 0; save(path, texts[round % 2]);)
        ++round;
    return 2;
}
