#pragma once

#include "core/rdf/term.h"

#include <QTest>

#include <functional>
#include <memory>

namespace steward::testing {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool registerTest(const char *name, const TestFactory &factory);

/// Runs the test class named by the first argument, passing the rest to QtTest; without
/// arguments, runs every class.
int runTests(const QStringList &arguments);

/// A path in the folder of public reference files beside the checkout.
QString sharedPath(const QString &relativePath = {});
/// A path in the checkout.
QString sourcePath(const QString &relativePath);

} // namespace steward::testing

namespace steward {

/// Lets QCOMPARE print terms.
char *toString(Term term);

} // namespace steward

/// Makes a test class known to its program. `footest.cpp` holds the class `FooTest`.
#define STEWARD_TEST(Class)                                                                        \
    const bool registered##Class =                                                                 \
        steward::testing::registerTest(#Class, [] { return std::make_unique<Class>(); });

/// Skips a test where the reference files are absent. In CI their absence is a failure.
#define REQUIRE_SHARED()                                                                           \
    do {                                                                                           \
        if (!QFileInfo::exists(steward::testing::sharedPath("records"))) {                         \
            if (qEnvironmentVariableIsSet("CI"))                                                   \
                QFAIL("The reference files in ../shared are missing, and CI needs them.");         \
            QSKIP("The reference files in ../shared are not here.");                               \
        }                                                                                          \
    } while (false)

/// Fails with the error's text where a Result holds no value.
#define VERIFY_OK(result)                                                                          \
    do {                                                                                           \
        if (const auto &checked = (result); !checked)                                              \
            QFAIL(qPrintable(checked.error().text));                                               \
    } while (false)
