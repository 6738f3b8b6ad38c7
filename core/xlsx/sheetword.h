#pragma once

#include "core/base/language.h"

#include <QStringList>

namespace steward {

/// A word by which a sheet is read. Both forms are part of the format, and not of the translation:
/// a sheet must be understood under either display language, and after a translator rewords.
struct SheetWord
{
    QStringView english;
    QStringView dutch;

    /// In the display language.
    QString shown() const { return (displayLanguage() == u"nl" ? dutch : english).toString(); }
    QStringList forms() const { return {english.toString(), dutch.toString()}; }
};

} // namespace steward
