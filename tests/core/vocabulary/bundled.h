#pragma once

#include "core/vocabulary/vocabularylibrary.h"

#include <QLocale>
#include <QScopeGuard>

namespace steward::testing {

/// One of the lists that are compiled in, loaded once for all tests.
inline const Vocabulary &bundledList(const QString &id)
{
    static const VocabularyLibrary library;
    const std::shared_ptr<const Vocabulary> list = library.vocabulary(id);
    if (!list)
        qFatal("There is no list \"%s\".", qPrintable(id));
    return *list;
}

inline QStringList codesOf(const QList<const Concept *> &concepts)
{
    QStringList codes;
    for (const Concept *choice : concepts)
        codes.append(choice->code);
    return codes;
}

/// Makes `language` the display language for as long as the result lives.
[[nodiscard]] inline auto displayIn(QLocale::Language language)
{
    const QLocale before;
    QLocale::setDefault(language);
    return qScopeGuard([before] { QLocale::setDefault(before); });
}

} // namespace steward::testing
