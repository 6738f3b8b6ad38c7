#include "tests/fuzz/targets.h"

#include <QCoreApplication>

namespace {

steward::fuzzing::Target chosenTarget = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer gives the names.

/// libFuzzer leaves arguments that start with two dashes to us.
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    new QCoreApplication(*argc, *argv); // It lives as long as the process.
    const QMap<QString, steward::fuzzing::Target> targets = steward::fuzzing::targets();
    for (const auto &[name, target] : targets.asKeyValueRange()) {
        if (QCoreApplication::arguments().contains("--target=" + name))
            chosenTarget = target;
    }
    if (!chosenTarget)
        qFatal("Give --target= one of: %s", qPrintable(targets.keys().join(' ')));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    if (const steward::Result<> kept = chosenTarget(QByteArray(data, qsizetype(size))); !kept)
        qFatal("Broken promise: %s", qPrintable(kept.error().text));
    return 0;
}

// NOLINTEND(readability-identifier-naming)
