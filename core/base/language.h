#pragma once

#include <QString>

namespace steward {

/// The two-letter code of the language in which names and help are shown: the default QLocale's.
QString displayLanguage();

/// "Dutch", or "Dutch (nl-BE)".
QString languageName(const QString &tag);

/// Loads the product's translations for the default QLocale into the running application.
void installTranslations();

} // namespace steward
