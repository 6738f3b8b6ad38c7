#pragma once

#include "core/base/result.h"

#include <QCommandLineOption>
#include <QStringList>

namespace steward {

/// The codes of the languages that the product speaks; English is the first.
QStringList interfaceLanguages();

/// The first of `preferred`, such as "nl-BE", that the product speaks; else English.
QString bestInterfaceLanguage(const QStringList &preferred);
QString systemInterfaceLanguage();

/// Makes `code` the language of all text that is made from now on. Call it while no worker runs.
void useInterfaceLanguage(const QString &code);

/// --lang, which both programs take.
QCommandLineOption interfaceLanguageOption();
/// Uses the value of --lang, or says why it cannot.
Result<> useRequestedLanguage(const QString &code);

} // namespace steward
